import { test as base, expect } from '@playwright/test';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratch } from '../../support/files.ts';
import { startBrowser, startElectron, type Start } from './hosts.ts';
import { User } from './user.ts';

export type Options = { host: 'electron' | 'browser' };

type Launch = Partial<Start> & { preferences?: Record<string, unknown> };

/** A settings and documents folder of the test's own. Detection is off unless asked for, so that clicks alone decide. */
export function newHome(preferences: Record<string, unknown> = {}) {
  const home = scratch();
  mkdirSync(join(home, 'settings'));
  writeFileSync(
    join(home, 'settings/preferences.json'),
    JSON.stringify({ annotator: 'tester', autoDetect: false, ...preferences }),
  );
  return home;
}

export const test = base.extend<Options & { launch(options?: Launch): Promise<User> }>({
  host: ['electron', { option: true }],
  async launch({ host }, use, info) {
    const users: User[] = [];
    await use(async ({ preferences, home = newHome(preferences), files = [], pixelRatio = 1, executable } = {}) => {
      const user = new User(
        await (host === 'electron' ? startElectron : startBrowser)({ home, files, pixelRatio, executable }),
        home,
      );
      user.page.setDefaultTimeout(30_000);
      users.push(user);
      return user;
    });
    const faults = users.flatMap((user) => user.faults);
    for (const { page, host } of users.filter((user) => !user.page.isClosed())) {
      if (info.status !== 'passed') await page.screenshot({ path: info.outputPath('failure.png') }).catch(() => {});
      await host.close();
    }
    expect(faults).toEqual([]);
  },
});

export { expect };
