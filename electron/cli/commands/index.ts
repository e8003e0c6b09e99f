import type { Command } from 'commander';
import { exportCommand } from './export.ts';
import { importCommand } from './import.ts';
import { measureCommand } from './measure.ts';
import { checkCommand, scanCommand } from './scan.ts';

/** In the order of `--help`. A command imports its engine code inside its action, so that the others start quickly. */
export const COMMANDS: ((program: Command) => void)[] = [
  measureCommand,
  scanCommand,
  checkCommand,
  importCommand,
  exportCommand,
];
