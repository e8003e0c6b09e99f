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
import type { Analysis } from '../../shared/analysis/analyse.ts';
import { VERDICT_NAMES } from '../../shared/analysis/sentence.ts';
import type { Verdict } from '../../shared/metrics/metrics.ts';
import { MISTAKE_NAMES } from '../../shared/model/mistakes.ts';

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

/** The verdict, whether it is critical, and each mistake. */
export function VerdictBadges({ analysis: { metrics, mistakes } }: { analysis: Analysis }): ReactElement {
  const { verdict, severity } = metrics;
  return (
    <>
      <VerdictBadge verdict={verdict} />
      {severity === 'critical' && <span className="badge gross">Critical</span>}
      {mistakes.map((kind) => (
        <span key={kind} className="badge">
          {MISTAKE_NAMES[kind]} mistake
        </span>
      ))}
    </>
  );
}
