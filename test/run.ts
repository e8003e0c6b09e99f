// `npm test`: the unit and integration tests, then the app itself in Electron and in a browser.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { ROOT } from './support/files.ts';

const RUNNERS = { vitest: ['vitest/vitest.mjs', 'run'], playwright: ['@playwright/test/cli.js', 'test'] };

const [only, ...filters] = process.argv.slice(2);
if (only && !(only in RUNNERS)) throw new Error(`Name a runner first: npm test -- vitest|playwright [FILTER…]`);

for (const [name, [script, command]] of Object.entries(RUNNERS)) {
  if (only && name !== only) continue;
  const args = [join(ROOT, 'node_modules', script), command, ...filters];
  if (spawnSync(process.execPath, args, { cwd: ROOT, stdio: 'inherit' }).status !== 0) process.exitCode = 1;
}
