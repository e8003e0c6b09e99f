import type { ReactElement, ReactNode } from 'react';

export type Option<Id> = { id: Id; name: string; content?: ReactNode; title?: string };

type Props<Id> = { label: string; value: Id | null; options: readonly Option<Id>[]; onChange(id: NoInfer<Id>): void };

/** A row of buttons of which one is pressed. An option with `content` keeps its name for screen readers. */
export function Segmented<Id extends string>({ label, value, options, onChange }: Props<Id>): ReactElement {
  return (
    <div className="segmented" role="group" aria-label={label}>
      {options.map(({ id, name, content, title }) => (
        <button
          key={id}
          type="button"
          data-option={id}
          aria-pressed={id === value}
          aria-label={content ? name : undefined}
          title={title ?? (content ? name : undefined)}
          onClick={() => onChange(id)}
        >
          {content ?? name}
        </button>
      ))}
    </div>
  );
}
