import { useState, type ReactElement } from 'react';
import { METRICS } from '../../shared/metrics/catalogue.ts';
import { formatNumber } from '../../shared/text/numbers.ts';
import { Section } from '../controls/Section.tsx';
import type { SectionProps } from './panel-props.ts';

/** Rounding leaves a faithful graph's CV at 10⁻¹⁶, which is 0. Constants can truly be that small. */
function shown(key: string, value: number | null): string {
  return formatNumber(value !== null && Math.abs(value) < 1e-9 && !key.endsWith('Constant') ? 0 : value);
}

export function MetricsSection({ analysis: { metrics } }: SectionProps): ReactElement {
  const [showsAll, setShowsAll] = useState(false);
  return (
    <Section title="Metrics" summary={metrics.lieFactor && `L = ${formatNumber(metrics.lieFactor.median)}`}>
      <dl className="metrics">
        {METRICS.filter((metric) => showsAll || metric.isHeadline).map(({ key, name, explanation }) => {
          const value = metrics[key];
          const spread = typeof value === 'object' ? value : null;
          return (
            <div key={key}>
              <dt>{name}</dt>
              <dd className="range muted">{spread && `${shown(key, spread.min)} to ${shown(key, spread.max)}`}</dd>
              <dd className="value" data-testid={key} title={spread ? 'Median' : undefined}>
                {shown(key, typeof value === 'number' ? value : (spread?.median ?? null))}
              </dd>
              <dd className="explanation">
                <small>{explanation}</small>
              </dd>
            </div>
          );
        })}
      </dl>
      <button className="link start" onClick={() => setShowsAll(!showsAll)}>
        {showsAll ? 'Show the main metrics only' : `Show all ${METRICS.length} metrics`}
      </button>
    </Section>
  );
}
