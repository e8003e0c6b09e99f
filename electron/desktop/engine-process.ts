import { app, utilityProcess } from 'electron';
import { join } from 'node:path';
import { forkEngine, yieldToWindow, type FromEngine, type StartEngine } from '../engine/index.ts';

/** The engine runs in a utility process. An Electron whose own Node is too old for SQLite borrows TRUEBAR_NODE's. */
export function engineStarter(): StartEngine {
  // Workers and native addons need real files, so the packaged app keeps the engine outside its archive.
  const script = join(app.getAppPath().replace(/\.asar$/, '.asar.unpacked'), 'dist/node/engine.js');
  if (parseInt(process.versions.node) < 22) return forkEngine(script, process.env.TRUEBAR_NODE ?? 'node');
  return (receive, ended) => {
    const child = utilityProcess.fork(script, [], { serviceName: 'TrueBar engine' });
    child.once('spawn', () => yieldToWindow(child.pid));
    child.on('message', (message: FromEngine) => receive(message)).once('exit', ended);
    return { send: (message) => child.postMessage(message), kill: () => void child.kill() };
  };
}
