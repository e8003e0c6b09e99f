import {
  ChevronsDownUp,
  ChevronsUpDown,
  CircleCheck,
  CircleDashed,
  Info,
  OctagonAlert,
  type LucideIcon,
} from 'lucide-react';
import type { ReactElement } from 'react';
import { VERDICT_NAMES } from '../../shared/analysis/sentence.ts';
import type { Verdict } from '../../shared/metrics/metrics.ts';

const ICONS: Record<Verdict, LucideIcon> = {
  faithful: CircleCheck,
  exaggerates: ChevronsUpDown,
  understates: ChevronsDownUp,
  gross: OctagonAlert,
  unmeasurable: CircleDashed,
  informative: Info,
};

/** A verdict by word and icon as well as colour. */
export function VerdictBadge({ verdict }: { verdict: Verdict }): ReactElement {
  const Icon = ICONS[verdict];
  return (
    <span className={`badge ${verdict}`}>
      <Icon />
      {VERDICT_NAMES[verdict]}
    </span>
  );
}
