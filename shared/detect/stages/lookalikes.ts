import { areaOf, heightOf, intersection, widthOf } from '../../geometry/plane.ts';
import { median, sum } from '../../stats/summary.ts';
import type { Rect } from '../primitives.ts';
import { spanOf } from './axis.ts';
import { barMiddle, barWidth, type FoundBar } from './bars.ts';
import type { Plot } from './plots.ts';
import { clusters } from './sorted.ts';
import type { View } from './view.ts';

/** The longest bar of a graph reaches at least this share of its axis. */
const SHORTEST_GRAPH = 0.08;

/** Legends, tables, gels and heat maps are cut from a few sizes, where bars each have their own. */
function isTiling(view: View, { base, bars, axis }: Plot): boolean {
  const slack = 2 * view.tolerance;
  const lengths = clusters(bars, (bar) => Math.abs(bar.end - base), slack).length;
  const levels = clusters(
    bars.flatMap((bar) => bar.joints),
    (y) => y,
    slack,
  );
  const heights = bars.flatMap((bar) => bar.pieces.map(({ box }) => heightOf(box)));
  const isGrid = levels.length > 0 && levels.every((same) => same.length >= 0.8 * bars.length);
  const isCells = heights.length >= 2 * bars.length && Math.max(...heights) - Math.min(...heights) < slack;
  if (isCells || (lengths === 1 && isGrid)) return true;
  if (axis.evidence === 'none') return lengths < 3;
  if (lengths > 1 || levels.length) return false;
  // Equal bars do occur, as when every group scores 100%, but then they stand apart on a labelled zero.
  const onZero = axis.ticks.some(({ value, y }) => value === 0 && Math.abs(y - base) < slack);
  const standApart = bars.slice(1).every((bar, i) => bar.left - (bars[i]?.right ?? NaN) > 0.15 * barWidth(bar));
  return !(onZero && standApart && bars.every((bar) => base - bar.end > barWidth(bar) && bar.end > axis.top + slack));
}

/** A whisker leaves a box on both sides; an error bar never starts at the base and runs away from its bar. */
function hasWhiskerAtBase(view: View, base: number, bar: FoundBar, least: number): boolean {
  const isUp = bar.end < base;
  return view.uprights.near(barMiddle(bar), 0.1 * barWidth(bar)).some(({ from, to }) => {
    const [inner, outer] = isUp ? [base - from, to - base] : [to - base, base - from];
    return outer > least && inner > -2 * view.tolerance && outer + inner < 12 * Math.max(least, outer);
  });
}

/** Boxes, waterfalls and timelines have like rectangles that do not stand on the base. */
function hasFloaters(view: View, { base, bars, axis }: Plot, pieces: Rect[]): boolean {
  const own = new Set(bars.flatMap((bar) => bar.pieces));
  const width = median(bars.map(barWidth));
  const [left, right] = [(bars[0]?.left ?? NaN) - 2.5 * width, (bars.at(-1)?.right ?? NaN) + 2.5 * width];
  const floating = pieces.filter((rect) => {
    const { box } = rect;
    const isAlike =
      Math.abs(widthOf(box) - width) < 0.05 * width + view.tolerance &&
      Math.abs(heightOf(box) - width) > 2 * view.tolerance;
    const isOffBase = Math.min(Math.abs(box[1] - base), Math.abs(box[3] - base)) > 3 * view.tolerance;
    const isInside =
      box[0] > Math.max(left, axis.side === 'left' ? axis.x : left) &&
      box[2] < right &&
      box[1] > axis.top - view.tolerance &&
      box[3] < axis.bottom + view.tolerance;
    return isAlike && isOffBase && isInside && !own.has(rect) && heightOf(box) > 4 * view.tolerance;
  });
  const columns = clusters(floating, ({ box }) => box[0], width / 2).length;
  const isOnFloor =
    base > axis.bottom - 0.06 * spanOf(axis) ||
    axis.ticks.some(({ value, y }) => value === 0 && Math.abs(y - base) < 2 * view.tolerance);
  return columns >= (isOnFloor ? 1.5 : 0.34) * bars.length;
}

/** Boxes of a diagram and cells of a table are there to hold text. */
function holdsText(view: View, { bars }: Plot): boolean {
  const filled = bars.filter(({ pieces }) =>
    pieces.some(({ box }) => {
      const inside = [
        ...view.texts.between(box[1], box[3]),
        ...view.marks.between(box[1], box[3]).filter(({ kind }) => kind === 'glyph' || kind === 'picture'),
      ];
      return sum(inside.map((text) => areaOf(intersection(text.box, box)))) > 0.1 * areaOf(box);
    }),
  );
  return filled.length > bars.length / 2;
}

/** Whether rectangles in a row are something other than bars. */
export function isLookalike(view: View, plot: Plot, pieces: Rect[]): boolean {
  const { base, bars, axis } = plot;
  const span = spanOf(axis);
  if (Math.max(...bars.map((bar) => Math.abs(bar.end - base))) < SHORTEST_GRAPH * span) return true;
  if (clusters(bars, barMiddle, barWidth(bars[0] ?? ({ left: 0, right: 0 } as FoundBar)) / 2).length < 2) return true;
  if (isTiling(view, plot) || hasFloaters(view, plot, pieces)) return true;
  const isInside = base < axis.bottom - 0.02 * span;
  const whiskered = bars.filter((bar) => hasWhiskerAtBase(view, base, bar, 0.02 * span));
  const onZero = axis.ticks.some(({ value, y }) => value === 0 && Math.abs(y - base) < 2 * view.tolerance);
  const isBaseDrawn = view.levels
    .near(base, 2 * view.tolerance)
    .some(
      ({ from, to }) =>
        from <= (bars[0]?.left ?? NaN) + view.tolerance && to >= (bars.at(-1)?.right ?? NaN) - view.tolerance,
    );
  if (isInside && !onZero && !isBaseDrawn && whiskered.length > bars.length / 2 && bars.length < 4) return true;
  return axis.evidence !== 'labels' && axis.evidence !== 'ticks' && holdsText(view, plot);
}
