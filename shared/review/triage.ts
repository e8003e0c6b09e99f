// Which readings need a person's eye, and in what order.
import type { Analysis } from '../analysis/analyse.ts';
import { DETECTOR, type Reading } from '../model/reading.ts';

/** The detector falls below this with two tick labels, a second axis or a break that is not drawn. */
const SURE = 0.8;
/** Below this it gave no tick values, and its doubts ask for them. */
const UNREAD = 0.5;

/** Why a proposal needs a look before it is confirmed, as sentences. Empty for a sure one, and once a person has ruled. */
export function doubtsOf({ state, detection, annotator }: Reading, { problem, warnings, metrics }: Analysis): string[] {
  if (state !== 'proposed') return [];
  const { confidence = 1, doubts = [] } = detection ?? {};
  const isUnread = confidence < UNREAD;
  if (problem) return isUnread && doubts.length ? doubts : [problem];
  // A person has since typed the values that the detector could not read.
  const isMended = isUnread && annotator !== DETECTOR;
  const all = [...(isMended ? [] : doubts), ...warnings];
  if (metrics.verdict === 'unmeasurable') all.push('There are too few values to compare.');
  // A detector that took something else for bars gives this verdict more often than a real graph does.
  if (metrics.verdict === 'gross' && annotator === DETECTOR)
    all.push('Check that these are bars, and that they start on the orange line.');
  if (!all.length && confidence < SURE && !isMended) all.push('The detector is not sure of this reading.');
  return all;
}

/** A proposal that may be confirmed unseen: sure, in proportion, and with no mistake. */
export function isPlainlyFaithful(reading: Reading, analysis: Analysis): boolean {
  const { metrics, mistakes } = analysis;
  return (
    reading.state === 'proposed' &&
    metrics.verdict === 'faithful' &&
    !mistakes.length &&
    !doubtsOf(reading, analysis).length
  );
}

/** No distortion that a graph can show is this many decades. */
const TIER = 1000;

/** Higher is worse: mistakes, then other distortions, each by size; then what needs a look; then the faithful. */
export function badnessOf(reading: Reading, analysis: Analysis): number {
  const { mistakes, metrics } = analysis;
  const median = metrics.lieFactor?.median ?? 1;
  const size = metrics.verdict === 'gross' || median <= 0 ? TIER - 1 : Math.abs(Math.log10(median));
  if (mistakes.length) return 3 * TIER + size;
  if (metrics.severity) return 2 * TIER + size;
  return doubtsOf(reading, analysis).length ? TIER : 0;
}
