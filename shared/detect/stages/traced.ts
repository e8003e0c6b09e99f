import { areaOf, centreOf, contains, heightOf, intersection, widthOf, type Box } from '../../geometry/plane.ts';
import { median, sum } from '../../stats/summary.ts';
import type { Rect } from '../primitives.ts';
import { colourDistance, WHITE } from '../shapes/colour.ts';
import { spanOf, zeroOf } from './axis.ts';
import { barWidth, type FoundBar } from './bars.ts';
import { hasInkBeside } from './panels.ts';
import type { Plot } from './plots.ts';
import type { View } from './view.ts';

/** Bars start within this share of the axis from its end, if they start there. ggplot2 leaves 5%. */
const AT_END = 0.065;
/** Off zero, the longest bar reaches this share of the axis, and this many letters. */
const SHORTEST = { share: 0.18, letters: 2.2 };
/** Other rectangles in the plot may cover this share of what the bars do. A legend takes less. */
const MOST_CLUTTER = { onZero: 1.2, elsewhere: 0.6 };

const lengthOf = (base: number, { end }: FoundBar): number => Math.abs(end - base);

/** Tracing adds slivers and scraps to a true row of bars. They differ from the bars in width, or lie across them. */
export function withoutScraps(bars: FoundBar[], base: number, tolerance: number): FoundBar[] {
  const areAlike = (a: FoundBar, b: FoundBar): boolean =>
    Math.abs(barWidth(a) - barWidth(b)) <= 0.2 * barWidth(a) + 2 * tolerance;
  const support = new Map(
    bars.map((bar) => [
      bar,
      sum(
        bars.filter((other) => areAlike(bar, other)).map((other) => Math.sqrt(lengthOf(base, other) * barWidth(other))),
      ),
    ]),
  );
  const ranked = bars.toSorted(
    (a, b) => (support.get(b) ?? 0) - (support.get(a) ?? 0) || lengthOf(base, b) - lengthOf(base, a),
  );
  const [usual] = ranked;
  const kept: FoundBar[] = [];
  for (const bar of usual ? ranked : []) {
    const isOver = (other: FoundBar): boolean =>
      other.end < base === bar.end < base &&
      Math.min(other.right, bar.right) - Math.max(other.left, bar.left) >
        0.6 * Math.min(barWidth(other), barWidth(bar));
    const ratio = barWidth(bar) / barWidth(usual ?? bar);
    const isPlain =
      bar.pieces.every(({ fill }) => fill) && lengthOf(base, bar) > 2 * barWidth(bar) && ratio > 0.6 && ratio < 1.7;
    if ((areAlike(usual ?? bar, bar) || isPlain) && !kept.some(isOver)) kept.push(bar);
  }
  return bars.filter((bar) => kept.includes(bar));
}

/** How much other rectangles in the plot cover, as a share of what the bars do. */
function clutterOf({ base, bars, axis }: Plot, pieces: Rect[]): number {
  const own = new Set(bars.flatMap((bar) => bar.pieces));
  const boxes = bars.map(({ left, right, end }): Box => [left, Math.min(base, end), right, Math.max(base, end)]);
  const width = median(bars.map(barWidth));
  const plot: Box = [(bars[0]?.left ?? NaN) - width, axis.top, (bars.at(-1)?.right ?? NaN) + width, axis.bottom];
  const strays = pieces.filter((rect) => {
    const { box, fill } = rect;
    const isBackdrop = heightOf(box) > 0.8 * spanOf(axis) && widthOf(box) > 1.5 * width;
    return (
      fill &&
      colourDistance(fill, WHITE) > 12 &&
      !own.has(rect) &&
      !isBackdrop &&
      contains(plot, centreOf(box)) &&
      !boxes.some((bar) => areaOf(intersection(bar, box)) > 0.5 * areaOf(box))
    );
  });
  return sum(strays.map(({ box }) => areaOf(intersection(box, plot)))) / sum(boxes.map(areaOf));
}

/**
 * Whether a row traced from pixels is likely to be chance. Markers, gels, heat maps and photographs all yield
 * rectangles, so a picture has to show more than a vector drawing does.
 */
export function isChance(view: View, plot: Plot, pieces: Rect[]): boolean {
  if (!view.letter) return false;
  const { base, bars, axis, isShared } = plot;
  const span = spanOf(axis);
  const isOnZero = Math.abs((zeroOf(axis) ?? NaN) - base) < 0.02 * span + view.tolerance;
  const longest = Math.max(...bars.map((bar) => lengthOf(base, bar)));
  if (clutterOf(plot, pieces) > (isOnZero ? MOST_CLUTTER.onZero : MOST_CLUTTER.elsewhere) || span < 3 * view.letter)
    return true;
  if (isOnZero) return longest < view.letter;
  if (longest < Math.max(SHORTEST.share * span, SHORTEST.letters * view.letter)) return true;

  const rising = bars.filter(({ end }) => end < base).length;
  const isAtEnd =
    (base > axis.bottom - AT_END * span && rising > 0) || (base < axis.top + AT_END * span && rising === 0);
  const [left, right] = [bars[0]?.left ?? NaN, bars.at(-1)?.right ?? NaN];
  const isRuled = view.levels
    .near(base, 2 * view.tolerance)
    .some(({ from, to }) => from < left + view.tolerance && to > right - view.tolerance);
  const isAtTick = axis.ticks.some(({ y }) => Math.abs(y - base) < 2 * view.tolerance);
  if (!isAtEnd && !isRuled && !(isAtTick && axis.scale)) return true;
  if (axis.scale) return false;
  const isLabelled = isShared || hasInkBeside(view, axis.x - 6 * view.letter, axis.x + view.tolerance, axis);
  return (
    axis.evidence === 'none' || axis.evidence === 'outlines' || !isLabelled || !(isRuled || axis.evidence === 'ticks')
  );
}
