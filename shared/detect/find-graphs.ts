import { areaOf, intersection, type Box } from '../geometry/plane.ts';
import type { Drawing } from './primitives.ts';
import type { FoundAxis } from './stages/axis.ts';
import { findingOf, type Finding } from './stages/finding.ts';
import { boxOfBars, plotsOf, type Plot } from './stages/plots.ts';
import { readAxes } from './stages/read-axes.ts';
import { wholeRectangles } from './stages/rectangles.ts';
import { spinesOf } from './stages/spines.ts';
import { unreadAxes } from './stages/unread-axes.ts';
import { turnBox, viewOf, type View } from './stages/view.ts';

export type { Finding };

/** What the stages made of a drawing in one orientation. */
export type Stages = { view: View; axes: FoundAxis[]; plots: Plot[] };

export function runStages(drawing: Drawing): Stages[] {
  const whole = { ...drawing, rects: wholeRectangles(drawing) };
  if (whole.rects.length < 2) return [];
  return (['vertical', 'horizontal'] as const).map((orientation) => {
    const view = viewOf(whole, orientation);
    const spines = spinesOf(view);
    const read = readAxes(view, spines);
    const axes = [...read, ...unreadAxes(view, spines, read)];
    return { view, axes, plots: plotsOf(view, axes) };
  });
}

/** Readings that share this much of the smaller one's bars are rivals. */
const SAME_BARS = 0.3;

function areRivals(a: Box[], b: Box[]): boolean {
  const [smaller = [], larger = []] = [a, b].sort((x, y) => x.length - y.length);
  const shared = smaller.filter((box) =>
    larger.some((other) => areaOf(intersection(box, other)) > 0.5 * Math.min(areaOf(box), areaOf(other))),
  );
  return shared.length >= SAME_BARS * smaller.length;
}

/** The bar graphs in a drawing, from the top of the page down. */
export function findGraphs(drawing: Drawing): Finding[] {
  const candidates = runStages(drawing).flatMap(({ view, axes, plots }) =>
    plots.map((plot) => {
      const boxes = plot.bars.flatMap(({ pieces }) => pieces.map(({ box }) => turnBox(view.orientation, box)));
      return { view, axes, plot, boxes, box: turnBox(view.orientation, boxOfBars(plot)) };
    }),
  );
  const chosen: typeof candidates = [];
  for (const next of candidates.sort((a, b) => b.plot.score - a.plot.score)) {
    const isTaken = chosen.some(({ plot, boxes, box }) => {
      // One axis measures one row of bars in each panel.
      if (plot.axis === next.plot.axis && !plot.isShared && !next.plot.isShared) return true;
      const mayBeInset = next.plot.axis.ticks.length > 2 && next.plot.axis.evidence === 'labels';
      return areaOf(intersection(box, next.box)) > 0 && (!mayBeInset || areRivals(boxes, next.boxes));
    });
    if (!isTaken) chosen.push(next);
  }
  return chosen
    .map(({ view, plot, axes }) => findingOf(drawing, view, plot, axes))
    .sort((a, b) => (a.box[3] < b.box[1] + 1 ? -1 : b.box[3] < a.box[1] + 1 ? 1 : a.box[0] - b.box[0]));
}
