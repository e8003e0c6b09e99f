import { ChevronRight } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { create } from 'zustand';

/** By title, so that a section stays as the user left it from one graph to the next. */
const useOpened = create<Record<string, boolean>>(() => ({}));

type Props = { title: string; summary?: ReactNode; startsOpen?: boolean; children: ReactNode };

/** A part of a side panel that folds away. Folded, its children are not rendered. */
export function Section({ title, summary, startsOpen = true, children }: Props): ReactElement {
  const isOpen = useOpened((opened) => opened[title] ?? startsOpen);
  return (
    <section className="section" aria-label={title}>
      <h3>
        <button aria-expanded={isOpen} onClick={() => useOpened.setState({ [title]: !isOpen })}>
          <ChevronRight />
          {title}
          <span className="summary">{summary}</span>
        </button>
      </h3>
      {isOpen && <div className="content">{children}</div>}
    </section>
  );
}
