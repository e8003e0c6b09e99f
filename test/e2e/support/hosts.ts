import { _electron, chromium, type ElectronApplication, type Page } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { sandboxFlags } from '../../../electron/launch/electron.ts';
import { LAUNCHER, ROOT } from '../../support/files.ts';

export type Start = { home: string; files: string[]; pixelRatio: number; executable?: string };

export type Host = {
  page: Page;
  electron?: ElectronApplication;
  /** The process at the head of the app's process group. */
  pid: number;
  close(): Promise<void>;
};

export const WINDOW = { width: 1280, height: 720 };

const environment = (home: string) =>
  ({ ...process.env, TRUEBAR_HOME: home, TRUEBAR_NODE: process.execPath }) as Record<string, string>;

/** `executable` is a packaged app to start instead of the checkout. */
export async function startElectron({ home, files, pixelRatio, executable }: Start): Promise<Host> {
  const electron = await _electron.launch({
    executablePath: executable ?? process.env.TRUEBAR_TEST_ELECTRON,
    args: [...sandboxFlags(), `--force-device-scale-factor=${pixelRatio}`, ...(executable ? [] : [ROOT]), ...files],
    env: environment(home),
    colorScheme: null,
  });
  const page = await electron.firstWindow();
  await page.setViewportSize(WINDOW);
  return { page, electron, pid: electron.process().pid!, close: () => electron.close() };
}

export async function startBrowser({ home, files, pixelRatio }: Start): Promise<Host> {
  const server = spawn(process.execPath, [LAUNCHER, 'serve', '--no-open', ...files], {
    env: environment(home),
    detached: true,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const ended = once(server, 'exit');
  const executablePath = process.env.TRUEBAR_TEST_BROWSER;
  const [[url], browser] = await Promise.all([
    once(createInterface(server.stdout), 'line'),
    chromium.launch({ ...(executablePath ? { executablePath } : { channel: 'chrome' }), args: ['--disable-quic'] }),
  ]);
  const page = await (await browser.newContext({ viewport: WINDOW, deviceScaleFactor: pixelRatio })).newPage();
  await page.goto(url);
  const close = async () => {
    await browser.close();
    server.kill();
    await ended;
  };
  return { page, pid: server.pid!, close };
}
