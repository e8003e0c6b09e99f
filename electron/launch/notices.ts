import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { ROOT } from './setup.js';

type Manifest = { name: string; version: string; license?: string; dependencies?: Record<string, string> };

const manifestIn = (folder: string): Manifest =>
  JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest;

/** The folders of the packages that these bundled files come from. */
export function packagesOf(files: string[]): string[] {
  const folders = files.flatMap((file) => /^[^\0]*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(file)?.[0] ?? []);
  return [...new Set(folders.map((folder) => resolve(ROOT, folder)))];
}

/** The packages that are installed beside the app, and theirs. */
function installedPackages(): Set<string> {
  const folders = new Set([ROOT]);
  for (const folder of folders) {
    for (const name of Object.keys(manifestIn(folder).dependencies ?? {})) {
      const found = [folder, ROOT].map((parent) => join(parent, 'node_modules', name)).find(existsSync);
      if (found) folders.add(found);
    }
  }
  folders.delete(ROOT);
  return folders;
}

function noticeFor(folder: string): string {
  const { name, version, license = 'see the package' } = manifestIn(folder);
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && /^(licen[cs]e|notice|copying)/i.test(entry.name))
    .map((entry) => readFileSync(join(folder, entry.name), 'utf8').trim());
  return [`${name} ${version} (${license})`, ...texts].join('\n\n');
}

/** The licence of every package that TrueBar ships. */
export function thirdPartyNotices(bundled: string[]): string {
  const notices = new Set([...bundled, ...installedPackages()].map(noticeFor));
  const preface = [
    'TrueBar includes the following software.',
    'The licences of pdf.js’s fonts and decoders are beside them, in dist/screens/pdfjs.',
    'Those of Electron and Chromium are in the desktop app’s own folder.',
  ];
  return `${[preface.join('\n'), ...[...notices].sort()].join(`\n\n${'-'.repeat(80)}\n\n`)}\n`;
}
