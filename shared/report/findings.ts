// What a report says of each graph. Every format, and the review comment, starts from here.
import { analyse, type Analysis } from '../analysis/analyse.ts';
import { ADJUDICATED, byPlace, type Reading } from '../model/reading.ts';
import { rangeInSds, type Range } from '../remedy/range.ts';
import { recommend, type Remedy } from '../remedy/remedy.ts';
import { SURE } from '../review/triage.ts';
import { countedReadings } from '../teams/match.ts';

/**
 * Only a `flagged` graph is criticised. A `doubtful` one would be flagged if its unconfirmed reading could be trusted,
 * and an `unread` one has no verdict.
 */
export type Outcome = 'flagged' | 'doubtful' | 'unread' | 'sound';

export type Finding = {
  reading: Reading;
  analysis: Analysis;
  outcome: Outcome;
  range: Range | null;
  remedy: Remedy | null;
};

/** Distortion without a mistake stands, unless a person has waived the mistake or the axis is properly broken. */
function isAtFault({ mistakes, derivedMistakes, metrics, axis }: Analysis): boolean {
  return mistakes.length > 0 || (metrics.severity !== null && !derivedMistakes.length && !axis?.broken);
}

function outcomeOf({ state, detection }: Reading, analysis: Analysis, range: Range | null): Outcome {
  const isProposed = state === 'proposed';
  if (analysis.problem && (isProposed || !analysis.mistakes.length)) return 'unread';
  if (!isAtFault(analysis) && !range?.hidesEffect) return analysis.marks.length ? 'sound' : 'unread';
  return isProposed && (detection?.confidence ?? 1) < SURE ? 'doubtful' : 'flagged';
}

export function findingOf(reading: Reading, tolerance: number): Finding {
  const analysis = analyse(reading, tolerance);
  const { range = null } = rangeInSds(analysis, reading.variation);
  return {
    reading,
    analysis,
    range,
    outcome: outcomeOf(reading, analysis, range),
    remedy: recommend(reading, analysis),
  };
}

/** One paper's graphs in page order. Of several annotators' readings of one graph, the one that counts stands. */
export function findingsOf(readings: readonly Reading[], tolerance: number): Finding[] {
  const standing = readings.filter(({ state, annotator }) => state !== 'rejected' || annotator === ADJUDICATED);
  return countedReadings(standing)
    .sort(byPlace)
    .map((reading) => findingOf(reading, tolerance));
}

export function withOutcome<Each extends Finding>(findings: readonly Each[], ...outcomes: Outcome[]): Each[] {
  return findings.filter(({ outcome }) => outcomes.includes(outcome));
}

export function isUnconfirmed({ reading }: Finding): boolean {
  return reading.state === 'proposed';
}
