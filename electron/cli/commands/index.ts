import type { Command } from 'commander';

/** In the order of `--help`. A command imports its engine code inside its action, so that the others start quickly. */
export const COMMANDS: ((program: Command) => void)[] = [];
