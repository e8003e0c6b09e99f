// `npm test`: the unit and integration tests, then the app itself in Electron and in a browser.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { ROOT } from './support/files.ts';

const RUNNERS = [
  ['vitest/vitest.mjs', 'run'],
  ['@playwright/test/cli.js', 'test'],
];

for (const [script, command] of RUNNERS) {
  const { status } = spawnSync(process.execPath, [join(ROOT, 'node_modules', script), command], {
    cwd: ROOT,
    stdio: 'inherit',
  });
  if (status !== 0) process.exitCode = 1;
}
