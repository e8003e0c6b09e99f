import type { Command } from '../commands/command.ts';
import { hasProject } from '../project/store.ts';

export function teamCommands(): Command[] {
  const team = { menu: 'File', group: 'Team', when: hasProject } as const;
  return [
    {
      ...team,
      id: 'merge',
      label: 'Merge projects…',
      run: async () => (await import('./MergeDialog.tsx')).pickAndMerge(),
    },
    {
      ...team,
      id: 'conflicts',
      label: 'Resolve conflicts…',
      run: async () => (await import('./MergeDialog.tsx')).showConflicts(),
    },
  ];
}
