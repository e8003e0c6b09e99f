import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { createInterface } from 'node:readline';
import { describe, expect, it } from 'vitest';
import { ROOT, scratch } from '../support/files.ts';
import { EXAMPLE_PAPER } from '../support/papers.ts';

/** The machine's own Node and npm, as a user has them: not the checkout's. */
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_local)|^NODE_ENV$/.test(name)),
  ),
  PATH: process.env
    .PATH!.split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
  TRUEBAR_HOME: scratch(),
};
const run = (cwd: string, command: string, ...args: string[]) =>
  execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });

const SOURCES = {
  'npm pack’s tarball': (folder: string) =>
    join(folder, run(ROOT, 'npm', 'pack', '--silent', '--pack-destination', folder).trim()),
  'a git URL': () => `git+file://${ROOT}`,
};

describe.skipIf(process.platform === 'win32' || !existsSync(join(ROOT, '.git')))(
  'installed outside the checkout',
  () => {
    it.each(Object.entries(SOURCES))(
      'from %s, scan, report and serve work',
      { timeout: 600_000 },
      async (_, source) => {
        const folder = scratch();
        writeFileSync(join(folder, 'package.json'), '{}');
        run(folder, 'npm', 'install', '--prefer-offline', source(folder));
        const truebar = join(folder, 'node_modules/.bin/truebar');

        const [{ graphs }] = JSON.parse(run(folder, truebar, 'scan', '--json', EXAMPLE_PAPER)).files;
        expect(graphs).toContainEqual(expect.objectContaining({ source: 'raster', mistakes: ['zeroing'] }));
        run(folder, truebar, 'report', EXAMPLE_PAPER, '-o', 'report.pdf');
        expect(readFileSync(join(folder, 'report.pdf'), 'latin1')).toMatch(/^%PDF/);

        const server = spawn(truebar, ['serve', '--no-open'], { env });
        const [url] = await once(createInterface(server.stdout), 'line');
        const page = await (await fetch(url)).text();
        server.kill();
        expect(page).toContain('<title>TrueBar</title>');
        expect(await once(server, 'exit')).toEqual([0, null]);
      },
    );
  },
);
