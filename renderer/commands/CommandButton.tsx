import type { LucideIcon } from 'lucide-react';
import { useSyncExternalStore, type ReactNode } from 'react';
import { IconButton } from '../controls/IconButton.tsx';
import { isEnabled } from './command.ts';
import { watchCommands } from './connect.ts';
import { describeKeys } from './keys.ts';
import { commandOf, runCommand } from './table.ts';

type Props = { id: string; icon?: LucideIcon; isPressed?: boolean; className?: string; children?: ReactNode };

/** A button for a command in the table: only its icon, unless it has children. */
export function CommandButton({ id, icon: Icon, isPressed, className, children }: Props): ReactNode {
  const state = useSyncExternalStore(watchCommands, () => {
    const command = commandOf(id);
    return command ? JSON.stringify([command.label, command.keys?.[0], isEnabled(command)]) : null;
  });
  if (!state) return null;
  const [label, keys, enabled] = JSON.parse(state) as [string, string | null, boolean];
  const title = keys ? `${label} (${describeKeys(keys)})` : label;
  const common = { title, disabled: !enabled, 'aria-pressed': isPressed, onClick: () => runCommand(id) };
  if (Icon && !children) return <IconButton icon={Icon} label={label} {...common} />;
  return (
    <button type="button" className={className} {...common}>
      {Icon && <Icon />}
      {children ?? label}
    </button>
  );
}
