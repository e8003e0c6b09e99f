import { contextBridge, ipcRenderer, webUtils } from 'electron';
import type { DesktopBridge } from '../../shared/api/bridge.ts';

const bridge: DesktopBridge<File> = {
  call: (method, params) => ipcRenderer.invoke('call', { method, params }),
  onEvent: (listener) => void ipcRenderer.on('event', (_, event) => listener(event)),
  onCommand: (listener) => void ipcRenderer.on('command', (_, id) => listener(id)),
  setMenu: (items) => void ipcRenderer.invoke('setMenu', items),
  setTheme: (theme) => void ipcRenderer.invoke('setTheme', theme),
  pickPaths: (pick) => ipcRenderer.invoke('pickPaths', pick),
  pickSavePath: (name) => ipcRenderer.invoke('pickSavePath', name),
  // The page cannot forge a File that has a path, so only what the user dropped is granted.
  async pathOf(file) {
    const path = webUtils.getPathForFile(file);
    if (path) await ipcRenderer.invoke('grant', path);
    return path;
  },
  save: (file) => ipcRenderer.invoke('save', file),
};

contextBridge.exposeInMainWorld('truebar', bridge);
