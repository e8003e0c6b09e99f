import { analyse } from '../analysis/analyse.ts';
import type { Reading } from '../model/reading.ts';
import { count } from '../text/numbers.ts';
import { doubtsOf } from './triage.ts';

/** "7 graphs, 3 with mistakes, 1 needs a look". A doubtful proposal is not counted as a mistake. */
export function describeFindings(readings: readonly Reading[], tolerance: number): string {
  let [mistaken, doubtful] = [0, 0];
  for (const reading of readings) {
    const analysis = analyse(reading, tolerance);
    if (doubtsOf(reading, analysis).length) doubtful++;
    else if (analysis.mistakes.length) mistaken++;
  }
  const mistakes = mistaken ? `${mistaken} with ${mistaken === 1 ? 'a mistake' : 'mistakes'}` : '';
  const doubts = doubtful ? `${doubtful} ${doubtful === 1 ? 'needs' : 'need'} a look` : '';
  const parts = [mistakes, doubts].filter(Boolean);
  return [count(readings.length, 'graph'), ...(parts.length ? parts : ['no mistakes'])].join(', ');
}
