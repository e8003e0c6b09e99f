// Runs on the user's own Node, 20 or later, before any package is installed: plain JavaScript, built-in modules only.
import { spawn, spawnSync } from 'node:child_process';
import { existsSync, lstatSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { constants } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = resolve(dirname(fileURLToPath(import.meta.url)), '../..');

/** A checkout holds the source and builds itself. An installed package holds only what was built. */
export const isCheckout = existsSync(join(ROOT, 'shared/tsconfig.json'));

/** better-sqlite3 crashes the process on Node 20, and the build scripts need Node's own TypeScript support. */
const NODE_NEEDED = 24;

/**
 * @param {string} message
 * @returns {never}
 */
function fail(message) {
  console.error(`truebar: ${message}`);
  process.exit(2);
}

/**
 * @param {string} path
 * @returns {{ version?: string, packages?: Record<string, { version?: string, optional?: boolean }> }}
 */
function readJson(path) {
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : {};
}

/** @returns {boolean} */
function hasPackages() {
  const locked = readJson(join(ROOT, 'package-lock.json')).packages ?? {};
  const installed = readJson(join(ROOT, 'node_modules/.package-lock.json')).packages ?? {};
  return Object.entries(locked).every(
    ([path, { version, optional }]) => !path || optional || installed[path]?.version === version,
  );
}

/**
 * Install scripts stay off: every native addon ships prebuilt, and npm would otherwise look for a compiler.
 * @returns {void}
 */
export function installPackages() {
  if (!isCheckout || hasPackages()) return;
  // `npm ci` would empty the folder that a linked node_modules leads to, which other checkouts may share.
  if (lstatSync(join(ROOT, 'node_modules'), { throwIfNoEntry: false })?.isSymbolicLink()) return;
  console.error('Installing the packages that TrueBar needs (once)…');
  const { status } = spawnSync('npm ci --ignore-scripts --include=dev --no-audit --no-fund --loglevel=error', {
    cwd: ROOT,
    shell: true,
    stdio: ['ignore', 2, 2],
  });
  if (status !== 0) fail('the packages could not be installed. Check your connection to the npm registry.');
}

/**
 * The Node that runs TrueBar: this one where it is new enough, else the one in npm's `node` package.
 * @returns {string}
 */
export function suitableNode() {
  if (parseInt(process.versions.node) >= NODE_NEEDED) return process.execPath;
  const folder = dirname(createRequire(import.meta.url).resolve('node/package.json'));
  const node = join(folder, 'bin', process.platform === 'win32' ? 'node.exe' : 'node');
  if (!existsSync(node)) {
    console.error(`Installing Node ${NODE_NEEDED} for TrueBar's own use (once)…`);
    spawnSync(process.execPath, ['installArchSpecificPackage.js'], { cwd: folder, stdio: ['ignore', 2, 2] });
  }
  if (!existsSync(node)) fail(`Node ${NODE_NEEDED} could not be installed. Install it from nodejs.org and try again.`);
  return node;
}

/**
 * Runs a script in this process's place: same streams, same signals, same exit status.
 * @param {string} node
 * @param {string[]} args
 * @returns {void}
 */
export function handOver(node, args) {
  const child = spawn(node, args, { stdio: 'inherit' });
  for (const signal of /** @type {const} */ (['SIGINT', 'SIGTERM', 'SIGHUP'])) {
    process.on(signal, () => child.kill(signal));
  }
  child.on('error', (error) => fail(`${node} did not start: ${error.message}`));
  child.on('exit', (code, signal) => process.exit(code ?? 128 + (signal ? constants.signals[signal] : 0)));
}
