import { toScale } from '../../axis/fit.ts';
import { widthOf, type Box } from '../../geometry/plane.ts';
import { fitLine, median } from '../../stats/summary.ts';
import type { Rect } from '../primitives.ts';
import { blankTick, spanOf, type FoundAxis } from './axis.ts';
import { barPieces, barWidth, ofUsualWidth, rowsOf, type FoundBar, type Row } from './bars.ts';
import { isLookalike } from './lookalikes.ts';
import { gapsOf, splitWhere } from './sorted.ts';
import { gapBetween, type View } from './view.ts';

/** Bars with the axis that measures them. */
export type Plot = Row & {
  axis: FoundAxis;
  /** Whether the axis belongs to a neighbouring panel. */
  isShared: boolean;
  /** Of rival readings of the same rectangles, the highest wins. */
  score: number;
};

const EVIDENCE_SCORE: Record<FoundAxis['evidence'], number> = { labels: 4, ticks: 2, grid: 1.5, outlines: 1, none: 0 };

/** The height at which a linear axis has its zero, labelled or not. */
export function zeroOf({ scale, ticks, breaks }: FoundAxis): number | null {
  if (scale !== 'linear') return null;
  const labelled = ticks.find(({ value }) => value === 0);
  if (labelled) return labelled.y;
  const lowest = ticks.filter(({ value, y }) => value !== null && !(y < (breaks[0]?.y ?? NaN)));
  const { intercept } = fitLine(
    lowest.map(({ value }) => toScale(value ?? NaN, scale)),
    lowest.map(({ y }) => y),
  );
  return Number.isFinite(intercept) ? intercept : null;
}

/** How far past its ends an axis still measures: about a step, since its last label need not be its end. */
function overrunOf(axis: FoundAxis): number {
  const step = Math.max(...gapsOf(axis.ticks.map(({ y }) => -y)));
  return Math.max(1.05 * step, 0.15 * spanOf(axis));
}

/** The stretches of the panels, grid lines and base lines that run through a row. */
function groundsOf(view: View, axis: FoundAxis, base: number): { from: number; to: number; isPanel: boolean }[] {
  const span = spanOf(axis);
  const lines = view.levels
    .between(axis.top - view.tolerance, Math.max(base, axis.bottom) + 0.06 * span)
    .filter(({ from, to }) => to - from > 0.2 * span)
    .map(({ from, to, at }) => ({
      from,
      to,
      isPanel: at < base - 0.1 * span && axis.ticks.some(({ y }) => Math.abs(y - at) < view.tolerance),
    }));
  const panels = view.rects
    .between(axis.bottom - 0.1 * span, axis.bottom + 0.25 * span)
    .filter(({ box }) => Math.abs(box[1] - axis.top) < 0.25 * span)
    .map(({ box }) => ({ from: box[0], to: box[2], isPanel: true }));
  return [...lines, ...panels];
}

/** Cuts a row into the panels that it runs through. */
function panelsOf(view: View, axis: FoundAxis, { base, bars }: Row): FoundBar[][] {
  const slack = 2 * view.tolerance;
  const width = median(bars.map(barWidth));
  const grounds = groundsOf(view, axis, base).filter(({ from, to }) => to - from > 1.9 * width);
  const usualGap = median(bars.slice(1).map((bar, i) => bar.left - (bars[i]?.right ?? NaN)));
  const under = (bar: FoundBar): typeof grounds =>
    grounds.filter(({ from, to }) => from <= bar.left + slack && to >= bar.right - slack);
  return splitWhere(bars, (a, b) => {
    const [first, second] = [under(a), under(b)];
    if (first.some((ground) => second.includes(ground))) return false;
    const gap = b.left - a.right;
    const startsAtAxis = first.some(({ from, isPanel }) => isPanel || Math.abs(from - axis.x) < 0.15 * spanOf(axis));
    if (first.some((ground) => ground.isPanel) && second.some((ground) => ground.isPanel) && gap > slack) return true;
    return (
      gap >
      (startsAtAxis && !second.length ? 1.5 * usualGap + slack : Math.max(4 * width, 3 * usualGap, 0.3 * spanOf(axis)))
    );
  });
}

/** Whether any text stands beside the ticks of an axis, read or not. */
function hasInkBeside(view: View, from: number, to: number, axis: FoundAxis): boolean {
  const inked = axis.ticks.filter(({ y }) => {
    const reach = 0.04 * spanOf(axis);
    const boxes = [...view.texts.near(y, reach), ...view.marks.near(y, reach).filter(({ kind }) => kind === 'glyph')];
    return boxes.some(({ box }) => box[0] > from && box[2] < to);
  });
  return inked.length > 1;
}

/** An axis whose ticks are level with those of a labelled one, and that has no labels, is that axis again. */
function repeats(view: View, other: FoundAxis, axis: FoundAxis): boolean {
  if (other.evidence === 'labels' || axis.evidence !== 'labels') return false;
  const level = axis.ticks.filter(({ y }) => other.ticks.some((tick) => Math.abs(tick.y - y) <= view.tolerance));
  return (
    level.length >= axis.ticks.length - 1 &&
    level.length > 1 &&
    !hasInkBeside(view, Math.max(axis.x, other.x - 0.25 * spanOf(axis)), other.x, other)
  );
}

function scoreOf(view: View, axis: FoundAxis, { base, bars }: Row): number {
  const span = spanOf(axis);
  const isAtZero = Math.abs((zeroOf(axis) ?? NaN) - base) < 0.03 * span;
  const rising = bars.filter((bar) => bar.end < base).length / bars.length;
  const columns = new Set(bars.map((bar) => Math.round(bar.left / view.tolerance))).size;
  return columns + EVIDENCE_SCORE[axis.evidence] + (isAtZero ? 1.5 : 0) + rising - (axis.side === 'right' ? 1.2 : 0);
}

function plotsOnAxis(view: View, axis: FoundAxis, axes: FoundAxis[], pieces: Rect[]): Plot[] {
  const { tolerance } = view;
  const [span, overrun] = [spanOf(axis), overrunOf(axis)];
  const sign = axis.side === 'left' ? 1 : -1;
  const distance = (x: number): number => sign * (x - axis.x);
  const inReach = pieces.filter(
    ({ box }) =>
      box[1] > axis.top - overrun &&
      box[3] < axis.bottom + overrun &&
      distance(sign > 0 ? box[0] : box[2]) > -3 * tolerance,
  );
  const isBase = (y: number): boolean => !axis.breaks.some(({ top, bottom }) => y > top - 3 * tolerance && y < bottom);
  const rivals = axes.filter(
    (other) => distance(other.x) > 0.1 * span && gapBetween(axis.top, axis.bottom, other.top, other.bottom) < 0,
  );
  return rowsOf(inReach, axis.breaks, tolerance, isBase).flatMap(({ base, bars }) => {
    const stops = rivals.filter((other) => {
      const reach = 0.12 * spanOf(other);
      const isThroughBar = bars.some(
        ({ left, right }) => other.x > left + 3 * tolerance && other.x < right + tolerance,
      );
      const isWeak =
        other.evidence !== 'labels' && (isThroughBar || (other.evidence !== 'ticks' && axis.evidence === 'labels'));
      return base > other.top - reach && base < other.bottom + reach && !isWeak && !repeats(view, other, axis);
    });
    const limit = Math.min(...stops.map((other) => distance(other.x)));
    const own = ofUsualWidth(
      bars.filter((bar) => distance((bar.left + bar.right) / 2) < limit),
      base,
      tolerance,
    );
    if (own.length < 2) return [];
    const panels = panelsOf(view, axis, { base, bars: own });
    if (sign < 0) panels.reverse();
    const plots: Plot[] = [];
    let reached = axis.x;
    for (const [i, panel] of panels.entries()) {
      const [left, right] = [panel[0]?.left ?? NaN, panel.at(-1)?.right ?? NaN];
      const gap = sign > 0 ? left - reached : reached - right;
      const isJoined = groundsOf(view, axis, base).some(
        ({ from, to }) => from < Math.min(reached, left) + 0.1 * span && to > Math.max(reached, right) - 0.1 * span,
      );
      if (!isJoined && gap > Math.max(0.6 * span, 3 * median(panel.map(barWidth)))) break;
      if (i > 0 && (sign < 0 || hasInkBeside(view, reached, left, axis))) break;
      reached = sign > 0 ? right : left;
      const row = { base, bars: panel };
      const plot = {
        ...row,
        axis,
        isShared: i > 0,
        score: scoreOf(view, axis, row) - (i > 0 ? 0.2 : 0) - (0.1 * gap) / span,
      };
      if (panel.length > 1 && !isLookalike(view, plot, inReach)) plots.push(plot);
    }
    return plots;
  });
}

/** Without any axis, only a regular row of three or more bars on a drawn line is taken for a graph. */
function plotsWithoutAxis(view: View, pieces: Rect[]): Plot[] {
  const { tolerance } = view;
  return rowsOf(pieces, [], tolerance, () => true).flatMap(({ base, bars }) => {
    const isApart = (a: FoundBar, b: FoundBar): boolean =>
      b.left - a.right > 3 * barWidth(a) || Math.abs(barWidth(a) - barWidth(b)) > 0.05 * barWidth(a) + tolerance;
    return splitWhere(bars, isApart).flatMap((group) => {
      const [left, right] = [group[0]?.left ?? NaN, group.at(-1)?.right ?? NaN];
      const ends = group.map((bar) => bar.end);
      const [top, bottom] = [Math.min(base, ...ends), Math.max(base, ...ends)];
      const isDrawn = view.levels
        .near(base, 3 * tolerance)
        .some(({ from, to }) => from <= left + tolerance && to >= right - tolerance);
      if (group.length < 3 || !isDrawn || bottom - top < 30 * tolerance) return [];
      const ticks = [blankTick(bottom, false), blankTick(top, false)];
      const axis: FoundAxis = {
        x: left - barWidth(group[0] ?? bars[0]!) / 4,
        side: 'left',
        top,
        bottom,
        ticks,
        breaks: [],
        scale: null,
        evidence: 'none',
      };
      const plot = { base, bars: group, axis, isShared: false, score: 0 };
      return isLookalike(view, plot, pieces) ? [] : plot;
    });
  });
}

/** The bars' own part of the plot. */
export function boxOfBars({ base, bars }: Row): Box {
  const ends = bars.map((bar) => bar.end);
  return [bars[0]?.left ?? NaN, Math.min(base, ...ends), bars.at(-1)?.right ?? NaN, Math.max(base, ...ends)];
}

/** Every row of bars that some axis could measure. Rivals for the same rectangles are still among them. */
export function plotsOf(view: View, axes: FoundAxis[]): Plot[] {
  const pieces = barPieces(view);
  const plots = axes.flatMap((axis) => plotsOnAxis(view, axis, axes, pieces));
  const used = new Set(plots.flatMap(({ bars }) => bars.flatMap((bar) => bar.pieces)));
  return [
    ...plots,
    ...plotsWithoutAxis(
      view,
      pieces.filter((rect) => !used.has(rect) && widthOf(rect.box) > 6 * view.tolerance),
    ),
  ];
}
