import { CHECK_GROUPS, CHECKLIST, type CheckId, type CheckItem } from '../checklist/items.ts';
import { proportion, type Proportion } from '../stats/proportion.ts';
import type { CountedGraph } from './census.ts';

/** `failed` is a share of the graphs that pass or fail. */
export type FailureRate = { id: CheckId; item: string; failed: Proportion; notApplicable: number; unanswered: number };

export function itemName({ group, text }: CheckItem): string {
  return group === 'every' ? text : `${CHECK_GROUPS[group]}: ${text.toLowerCase()}`;
}

export function failureRates(graphs: readonly CountedGraph[]): (FailureRate & { failing: CountedGraph[] })[] {
  return CHECKLIST.map((item, i) => {
    const {
      pass = [],
      fail = [],
      na = [],
      none = [],
    } = Object.groupBy(graphs, ({ analysis }) => analysis.checklist[i]?.answer ?? 'none');
    return {
      id: item.id,
      item: itemName(item),
      failed: proportion(fail.length, fail.length + pass.length),
      notApplicable: na.length,
      unanswered: none.length,
      failing: fail,
    };
  });
}
