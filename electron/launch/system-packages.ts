import { spawnSync } from 'node:child_process';

export const isRoot = process.getuid?.() === 0;

/** What Electron links against, beyond a minimal Debian or Ubuntu. */
export const ELECTRON_PACKAGES = ['libgtk-3-0', 'libnss3', 'libasound2', 'libgbm1'];

function output(command: string, ...args: string[]): string {
  return spawnSync(command, args, { encoding: 'utf8' }).stdout ?? '';
}

export function isOnPath(command: string): boolean {
  return spawnSync(process.platform === 'win32' ? 'where' : 'which', [command]).status === 0;
}

/** Newer releases renamed some libraries with the ending t64. */
function isInstalled(name: string): boolean {
  return output('dpkg-query', '-W', '-f=${Status}\n', name, `${name}t64`).includes('install ok installed');
}

function currentName(name: string): string {
  return output('apt-cache', 'show', `${name}t64`) ? `${name}t64` : name;
}

/**
 * Installs the missing ones through apt when running as root. Gives null once all are there, and otherwise a sentence
 * with the command to run. Systems without apt are taken to have what they need.
 */
export function ensureSystemPackages(names: string[]): string | null {
  if (process.platform !== 'linux' || !isOnPath('apt-get')) return null;
  const missing = names.filter((name) => !isInstalled(name));
  if (!missing.length) return null;
  if (isRoot) {
    console.error(`Installing system packages: ${missing.join(' ')}`);
    const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
    const apt = (...args: string[]): boolean =>
      spawnSync('apt-get', ['-qq', ...args], { stdio: ['ignore', 2, 2], env }).status === 0;
    apt('update');
    if (apt('install', '-y', '--no-install-recommends', ...missing.map(currentName))) return null;
  }
  return `System packages are missing (install them with: sudo apt-get install ${missing.map(currentName).join(' ')})`;
}
