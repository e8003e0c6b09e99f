import { areaOf, intersection } from '../../geometry/plane.ts';
import {
  boxIn,
  colourAlong,
  contrast,
  lengthOf,
  lightness,
  pixelAt,
  sharedLength,
  spansBetween,
  spread,
  typicalColour,
  type PixelBox,
  type Rgb,
  type View,
} from './bitmap.ts';
import { hasStep, joinInLine, type Edge, type Edges } from './edges.ts';
import { areAlike, fillOf, SAME_FILL, type Area, type Fill } from './fills.ts';
import type { Sizes, Stroke } from './strokes.ts';

/** What is known of a picture in one view: the edges and lines that run `along` v, and those that run `across`. */
export type Scene = {
  along: Edges;
  across: Edges;
  strokesAlong: Stroke[];
  strokesAcross: Stroke[];
  sizes: Sizes;
  paper: Rgb;
  /** The tinted panels that white grid lines are drawn on. */
  panels: Panel[];
};

export type Panel = { box: PixelBox; colour: Rgb };

/** The room between two parallel edges that start together at v = `start` and run in `direction` (1 or -1). */
type Lane = { low: number; high: number; start: number; direction: number };

/** A stretch of a lane in one colour. */
export type Slab = Area & Fill;

/** A fill is this even at least, whatever dots and error bars lie over it. */
const LEAST_EVENNESS = 0.55;
/** An edge crosses a lane if it shows in this share of its width; error bars and dots hide the rest. */
const LEAST_COVER = 0.45;
/** Nothing that lies over a bar's end is wider than this many letters. */
const LONGEST_GAP = 1.5;
/** A shape shows each side for this share of its length. */
const LEAST_SIDED = 0.6;
/** One that has nothing but its outline to show must show this much of it. */
const LEAST_OUTLINED = 0.85;
/** No bar is wider than this many letters are high. */
const WIDEST_LANE = 45;

/** Pairs each edge with the next ones that end where it does, past any much shorter ones, such as a hatch leaves. */
function lanesOf(sides: Edge[], direction: number, { letter, widestLine }: Sizes): Lane[] {
  const startOf = (side: Edge): number => (direction > 0 ? side.from : side.to);
  const slack = Math.max(2, 0.75 * widestLine);
  const rows = new Map<number, Edge[]>();
  for (const side of sides) {
    for (const shift of [-1, 0, 1]) {
      const key = Math.round(startOf(side) / slack) + shift;
      if (!rows.get(key)?.push(side)) rows.set(key, [side]);
    }
  }
  const lanes: Lane[] = [];
  for (const [key, row] of rows) {
    row.forEach((first, i) => {
      if (Math.round(startOf(first) / slack) !== key) return;
      let tallest = 0;
      for (let j = i + 1, second = row[j]; second && tallest < 0.8 * lengthOf(first); second = row[++j]) {
        if (second.at - first.at > WIDEST_LANE * letter) break;
        if (Math.abs(startOf(second) - startOf(first)) > slack || lengthOf(second) < 1.3 * tallest) continue;
        tallest = lengthOf(second);
        const start = (direction > 0 ? Math.max : Math.min)(startOf(first), startOf(second));
        if (second.at - first.at >= 2.5) lanes.push({ low: first.at, high: second.at, start, direction });
      }
    });
  }
  return lanes;
}

/** How far both sides of a lane go. They may hide behind a dot, and shift where a neighbour's outline begins. */
function reachOf({ along, sizes }: Scene, { low, high, start, direction }: Lane): number {
  const outward = Math.max(1, 0.75 * sizes.widestLine);
  const inward = Math.min(outward, (high - low) / 3);
  const follow = (from: number, to: number, most: number): number => {
    let [reach, shown] = [0, 0];
    for (let length = 1; reach < most && length - reach - shown <= sizes.letter; length++) {
      if (!hasStep(along, start + direction * (length - 0.5), from, to)) continue;
      // After a gap a side must go on for nearly as long as it lasted, or it is something else's.
      if (++shown >= 0.45 * (length - reach)) {
        reach = length;
        shown = 0;
      }
    }
    return Math.min(reach, most);
  };
  return follow(high - inward, high + outward, follow(low - outward, low + inward, Infinity));
}

/** Where steps cross the lane between two places on v, in rising order. */
function rungsOf({ across, sizes }: Scene, columns: number[], from: number, to: number): number[] {
  const { map, view } = across;
  const rows = columns.map((u) => Math.floor(u) * (view.us + 1));

  const cover = (v: number): number => rows.reduce((count, row) => count + (map[row + v] ?? 0), 0);
  const crosses = (v: number): boolean => {
    const [low, high] = [Math.floor(columns[0] ?? 0), Math.floor(columns.at(-1) ?? 0)];
    let [shown, first] = [low - 1, Infinity];
    for (let u = low; u <= high && u - shown <= LONGEST_GAP * sizes.letter; u++) {
      const at = u * (view.us + 1) + v;
      if (map[at - 1] || map[at] || map[at + 1]) [shown, first] = [u, Math.min(first, u)];
    }
    // The cap of an error bar reaches neither side.
    return (
      high - shown <= LONGEST_GAP * sizes.letter &&
      Math.min(first - low, high - shown) <= Math.max(0.08 * (high - low), 1.5)
    );
  };
  const rungs: number[] = [];
  const last = Math.min(view.us, Math.round(to));
  for (let v = Math.max(0, Math.round(from)), here = cover(v); v <= last; v++) {
    let next = cover(v + 1);
    // A step that lies between two pixel borders is shared by them.
    const isShared = here > 0 && next > 0 && rows.every((row) => !(map[row + v] && map[row + v + 1]));
    const count = here + (isShared ? next : 0);
    if (count >= LEAST_COVER * rows.length && crosses(v)) {
      rungs.push(isShared ? v + next / count : v);
      if (isShared) next = 0;
    }
    here = next;
  }
  return rungs;
}

/** A rung's place to a fraction of a pixel, from the pieces of edge that make it. */
function refined({ across }: Scene, { low, high }: Lane, rung: number): number {
  let [mass, moment] = [0, 0];
  for (const edge of spansBetween(across.edges, rung - 0.75, rung + 0.75)) {
    const length = Math.max(0, sharedLength(edge, { from: low, to: high }));
    mass += length;
    moment += length * edge.at;
  }
  return mass ? moment / mass : rung;
}

/** Joins slabs of one colour across the grid lines and error bars that cut them, and leaves out such lines. */
function joinSlabs(slabs: Slab[], { widestLine }: Sizes): Slab[] {
  const joined: Slab[] = [];
  for (const [i, slab] of slabs.entries()) {
    const [last, next] = [joined.at(-1), slabs[i + 1]];
    const isCut = last && next && slab.to - slab.from <= widestLine && areAlike(last, next);
    if (last && areAlike(last, slab)) {
      Object.assign(last, slab.to - slab.from > last.to - last.from ? slab : {}, { from: last.from, to: slab.to });
    } else if (!isCut) joined.push({ ...slab });
  }
  return joined;
}

/** The dark line that runs just outside one side of a slab, for most of its length. */
export function outlineAt(strokes: Stroke[], side: number, extent: { from: number; to: number }): Stroke | undefined {
  const near = spansBetween(strokes, side - 12, side + 12).filter(
    (stroke) =>
      stroke.sign < 0 && Math.abs(stroke.at - side) <= stroke.width / 2 + 1 && sharedLength(stroke, extent) > 0,
  );
  const cover = near.reduce((total, stroke) => total + sharedLength(stroke, extent), 0);
  return cover >= 0.6 * (extent.to - extent.from)
    ? near.reduce((best, next) => (sharedLength(next, extent) > sharedLength(best, extent) ? next : best))
    : undefined;
}

/** Whether the line across one end of a slab is its own, and not a grid line, a frame or a bracket passing by. */
function isOwnCap(scene: Scene, slab: Slab, end: number, outward: number): boolean {
  const { sizes, along } = scene;
  const cap = outlineAt(scene.strokesAcross, end, { from: slab.low, to: slab.high });
  if (!cap) return false;
  const slack = sizes.widestLine + 1.5;
  const beyond = cap.at + outward * (cap.width / 2 + 1);
  const goesOn = (side: number): boolean =>
    spread(0, sizes.widestLine + 2, 4).every((step) => hasStep(along, beyond + outward * step, side - 1.5, side + 1.5));
  const [isLowEnd, isHighEnd] = [cap.from > slab.low - slack, cap.to < slab.high + slack];
  if ((isLowEnd && !goesOn(slab.low)) || (isHighEnd && !goesOn(slab.high))) return true;
  // Between two taller bars it has no corner to show, but a grid line would turn up again further on.
  const width = slab.high - slab.low;
  const around = { from: slab.low - 4 * width - 2 * sizes.letter, to: slab.high + 4 * width + 2 * sizes.letter };
  const inLine = spansBetween(scene.strokesAcross, cap.at - 0.8, cap.at + 0.8);
  const others = inLine.filter((other) => other !== cap && sharedLength(other, around) > sizes.widestLine);
  return isLowEnd && isHighEnd && others.length === 0 && lightness(cap.colour) < 170;
}

/** Whether something darker than the fill runs along both sides and across the given ends. */
function isOutlined({ along, across, sizes }: Scene, slab: Slab, ends: number[]): boolean {
  const { from, to, low, high, fill } = slab;
  const offsets = [-0.3 * sizes.widestLine, -0.5, 0.5, 0.3 * sizes.widestLine];
  const inkAt = (view: View, at: number, from: number, to: number): number =>
    Math.min(...offsets.map((offset) => lightness(colourAlong(view, { at: at + offset, from, to }))));
  // A grid line is no part of a black outline.
  const ink = Math.min(inkAt(along.view, low, from, to), inkAt(along.view, high, from, to), inkAt(across.view, ends.at(-1) ?? to, low, high));
  const limit = Math.max(slab.patterned ? 120 : 0, lightness(fill) - Math.max(20, 0.35 * (lightness(fill) - ink)));
  const isDrawn = (view: View, side: number, start: number, end: number): boolean => {
    const places = spread(start, end, 20);
    const dark = places.filter((v) => offsets.some((offset) => lightness(pixelAt(view, side + offset, v)) < limit));
    return dark.length >= LEAST_OUTLINED * places.length;
  };
  return (
    [low, high].every((side) => isDrawn(along.view, side, from, to)) &&
    ends.every((end) => isDrawn(across.view, end, low, high))
  );
}

/** Whether a colour is that of the paper, or of a panel, at an area. */
function isGround({ along, paper, panels }: Scene, { low, from, high, to }: Area, colour: Rgb, slack: number): boolean {
  const own = boxIn(along.view, low, from, high, to);
  const isOn = (panel: Panel): boolean =>
    contrast(colour, panel.colour) < SAME_FILL / 2 && areaOf(intersection(panel.box, own)) > 0;
  return contrast(colour, paper) < slack || panels.some(isOn);
}

/** Whether the lane takes in a strip of bare ground beside what fills it. */
function hasMargin(scene: Scene, slab: Slab): boolean {
  const { low, high, from, to, fill } = slab;
  const inset = Math.min(2, (high - low) / 3);
  return [low + inset, high - inset].some((at) => {
    const colour = colourAlong(scene.along.view, { at, from, to });
    return contrast(fill, colour) > 2 * SAME_FILL && isGround(scene, slab, colour, SAME_FILL / 2);
  });
}

function sidedShare({ along, sizes }: Scene, { low, high, from, to }: Slab): number {
  const places = spread(from, to, 20);
  const slack = Math.min(0.75 * sizes.widestLine, (high - low) / 3);
  const shown = (side: number): number => places.filter((v) => hasStep(along, v, side - slack, side + slack)).length;
  return Math.min(shown(low), shown(high)) / places.length;
}

/** A lane's slabs in the order in which it meets them, as far as they are closed shapes. */
function slabsOf(scene: Scene, lane: Lane): Slab[] {
  const { sizes, paper, along } = scene;
  const { start, direction, low, high } = lane;
  const reach = reachOf(scene, lane);
  if (reach < 2 || Math.max(reach, high - low) < 0.5 * sizes.letter) return [];
  const margin = Math.min(1.5, (high - low) / 3);
  const columns = spread(low + margin, high - margin, 13);
  const slack = sizes.widestLine + 1;
  const end = start + direction * reach;
  const [first, last] = [Math.min(start, end), Math.max(start, end)];
  const rungs = rungsOf(scene, columns, first - slack, last + slack).map((rung) => refined(scene, lane, rung));
  const colourAt = (v: number): Rgb => typicalColour(columns.map((u) => pixelAt(along.view, u, v)));
  // Dots may hide the whole end of a bar, which then shows only in where its sides stop.
  const isHidden = (v: number, outward: number): boolean =>
    !rungs.some((rung) => Math.abs(rung - v) <= slack) &&
    contrast(colourAt(v + outward * sizes.letter), colourAt(v - outward * sizes.letter)) > 2 * SAME_FILL &&
    contrast(colourAt(v + outward * sizes.letter), paper) < SAME_FILL;
  // Sides that stop together with no line between them are a bar cut off by the edge of its plot.
  const isLong = reach > Math.max(sizes.letter, (high - low) / 2);
  const isOpenEnded = isLong && rungs.length > 0 && !rungs.some((rung) => Math.abs(rung - start) <= slack);
  const cuts = [...rungs, ...(isOpenEnded ? [start] : []), ...(isLong && !isOpenEnded && isHidden(end, direction) ? [end] : [])].sort(
    (a, b) => a - b,
  );
  const areas = cuts.slice(1).map((to, i) => ({ low, high, from: cuts[i] ?? to, to }));
  const inside = areas
    .filter((area) => sharedLength(area, { from: first, to: last }) > 0.5)
    .map((area) => ({ ...area, ...fillOf(along.view, area, sizes.letter) }));

  const stretches = joinSlabs(inside, sizes);

  return stretches.flatMap((stretch, i) => {
    if (sidedShare(scene, stretch) < (stretch.patterned ? 0.75 : 1) * LEAST_SIDED) return [];
    const isBare = isGround(scene, stretch, stretch.fill, SAME_FILL);
    if (stretch.patterned && isOutlined(scene, stretch, [stretch.from, stretch.to])) return stretch;
    if (stretch.patterned ? isBare : stretch.evenness < LEAST_EVENNESS || hasMargin(scene, stretch)) return [];
    const [near, far] = direction > 0 ? [stretch.from, stretch.to] : [stretch.to, stretch.from];
    const isOpen = (v: number, outward: number): boolean =>
      contrast(colourAt(v + outward * (slack + 1)), stretch.fill) < SAME_FILL &&
      contrast(colourAt(v + outward * 1.5), stretch.fill) >= SAME_FILL / 2;
    const isPale = lightness(stretch.fill) > 170;
    if (!isBare && !(isPale && isOpen(far, direction))) return stretch;
    const next = stretches[i + direction];
    const isStacked =
      next && next.to - next.from > slack && !isGround(scene, next, next.fill, SAME_FILL) && !hasMargin(scene, next);
    if (isStacked && next.evenness > 0.8 && isOutlined(scene, stretch, [near])) return stretch;
    // What is the colour of its surroundings is a shape only as far as an outline of its own closes it.
    const ends = inside
      .filter((piece) => sharedLength(piece, stretch) > 0 && contrast(piece.fill, stretch.fill) < SAME_FILL)
      .map((piece) => (direction > 0 ? piece.to : piece.from))
      .filter((v) => isOwnCap(scene, stretch, v, direction));
    if (!ends.length) return [];
    const cap = direction > 0 ? Math.max(...ends) : Math.min(...ends);
    const closed = { ...stretch, from: Math.min(near, cap), to: Math.max(near, cap) };
    return isOutlined(scene, closed, isOpenEnded && near === start && reach > 2 * sizes.letter ? [cap] : [near, cap])
      ? closed
      : [];
  });
}

/** Every stretch of one colour that two parallel edges and two ends enclose. Most are found more than once. */
export function findSlabs(scene: Scene): Slab[] {
  const { sizes } = scene;
  const sides = joinInLine(
    scene.along.edges,
    (before, after) => after.from - before.to <= Math.min(Math.max(sizes.widestLine + 2, 0.6 * sizes.letter), 2 * lengthOf(before) + 2),
  );
  return [1, -1].flatMap((direction) => lanesOf(sides, direction, sizes).flatMap((lane) => slabsOf(scene, lane)));
}
