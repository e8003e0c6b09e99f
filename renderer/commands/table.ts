import { digitizeCommands } from '../digitize/commands.ts';
import { editorCommands } from '../editor/commands.ts';
import { formCommands } from '../forms/choose.ts';
import { exportCommands } from '../export/commands.tsx';
import { importCommands } from '../import/commands.tsx';
import { libraryCommands } from '../library/commands.ts';
import { projectCommands } from '../project/commands.tsx';
import { reportCommands } from '../report/commands.tsx';
import { reviewCommands } from '../review/commands.ts';
import { scanCommands } from '../scan/commands.ts';
import { shellCommands } from '../shell/commands.tsx';
import { showError } from '../shell/notices.ts';
import { teamCommands } from '../teams/commands.ts';
import { viewerCommands } from '../viewer/commands.ts';
import { isEnabled, type Command } from './command.ts';

/** The one table of commands, which feeds the menus, the shortcuts, the palette and the shortcut sheet. */
export function allCommands(): Command[] {
  return [
    ...projectCommands(),
    ...reportCommands(),
    ...shellCommands(),
    ...teamCommands(),
    ...viewerCommands(),
    ...digitizeCommands(),
    ...formCommands(),
    ...importCommands(),
    ...exportCommands(),
    ...libraryCommands(),
    ...reviewCommands(),
    ...editorCommands(),
    ...scanCommands(),
  ];
}

export function commandOf(id: string): Command | undefined {
  return allCommands().find((command) => command.id === id);
}

export async function execute(command: Command, event?: KeyboardEvent): Promise<void> {
  try {
    if (isEnabled(command)) await command.run(event);
  } catch (error) {
    showError(error);
  }
}

export function runCommand(id: string): void {
  const command = commandOf(id);
  if (command) void execute(command);
}

/** In the order of the table, with each group together. */
export function grouped(commands: Command[]): [string, Command[]][] {
  return [...Map.groupBy(commands, (command) => command.group)];
}
