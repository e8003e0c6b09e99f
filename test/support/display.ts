import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { ensureSystemPackages, isOnPath } from '../../electron/launch/system-packages.ts';
import { testElectron } from './electron.ts';

const BROWSERS = ['chromium', 'chromium-browser', 'google-chrome'];

/** Readies Electron, a browser and, on Linux, a virtual display. Gives the function that ends the display. */
export async function prepareWindows() {
  const isLinux = process.platform === 'linux';
  const missing = ensureSystemPackages([
    'xvfb',
    ...(process.env.TRUEBAR_TEST_BROWSER || BROWSERS.some(isOnPath) ? [] : ['chromium']),
  ]);
  if (missing) throw new Error(`${missing}.`);
  if (isLinux) process.env.TRUEBAR_TEST_BROWSER ??= `/usr/bin/${BROWSERS.find(isOnPath)}`;
  await testElectron();
  if (!isLinux) return () => {};
  const xvfb = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', '2600x1600x24', '-nolisten', 'tcp'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const [number] = await once(xvfb.stdout, 'data');
  process.env.DISPLAY = `:${String(number).trim()}`;
  delete process.env.WAYLAND_DISPLAY;
  process.once('exit', () => xvfb.kill());
  return () => void xvfb.kill();
}
