import { defineConfig } from '@playwright/test';
import type { Options } from './test/e2e/support/test.ts';

/** Every test runs in Electron. Those tagged @browser also run in Chromium, through `truebar serve`. */
export default defineConfig<Options>({
  testDir: 'test/e2e',
  globalSetup: './test/e2e/support/global-setup.ts',
  forbidOnly: Boolean(process.env.CI),
  workers: 1,
  retries: process.env.CI ? 2 : 0,
  timeout: 120_000,
  expect: { timeout: 30_000 },
  reporter: 'list',
  projects: [
    { name: 'electron', use: { host: 'electron' } },
    { name: 'browser', use: { host: 'browser' }, grep: /@browser/ },
  ],
});
