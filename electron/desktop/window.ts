import { app, BrowserWindow, dialog, Menu, nativeTheme } from 'electron';
import { join } from 'node:path';
import { HOME } from './confine.ts';

export function openWindow(): BrowserWindow {
  const window = new BrowserWindow({
    width: 1440,
    height: 900,
    minWidth: 960,
    minHeight: 560,
    title: 'TrueBar',
    icon: join(app.getAppPath(), 'resources/window-icon.png'),
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#1c1e22' : '#ffffff',
    webPreferences: {
      preload: join(app.getAppPath(), 'dist/desktop/preload.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  const { webContents } = window;
  webContents.on('context-menu', (_, { isEditable, selectionText }) => {
    const roles = isEditable ? (['cut', 'copy', 'paste'] as const) : selectionText ? (['copy'] as const) : [];
    if (roles.length) Menu.buildFromTemplate(roles.map((role) => ({ role }))).popup({ window });
  });
  // The page objects to closing only while it holds edits that could not be stored.
  webContents.on('will-prevent-unload', (event) => {
    const choice = dialog.showMessageBoxSync(window, {
      type: 'warning',
      message: 'Your latest edits could not be saved.',
      detail: 'If you close TrueBar now, they are lost.',
      buttons: ['Stay', 'Close anyway'],
    });
    if (choice === 1) event.preventDefault();
  });
  webContents.on('render-process-gone', (_, { reason }) => {
    if (reason === 'crashed' || reason === 'oom') webContents.reload();
  });
  void window.loadURL(HOME);
  return window;
}
