import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { prepareWindows } from '../../support/display.ts';
import { ROOT } from '../../support/files.ts';

export default function setUp() {
  execFileSync(process.execPath, [join(ROOT, 'electron/launch/build.ts')], { stdio: 'inherit' });
  return prepareWindows();
}
