import { contrast, lightness, pixelAt, spread, typicalColour, type Rgb, type View } from './bitmap.ts';

/** A rectangle in a view, from u = `low` to `high` and from v = `from` to `to`. */
export type Area = { low: number; high: number; from: number; to: number };

/** What an area is filled with. `evenness` is the share of it that is plain colour or an orderly gradient. */
export type Fill = { fill: Rgb; patterned: boolean; evenness: number };

/** Fills that differ by less than this are one colour. */
export const SAME_FILL = 14;
/** The lines of a hatch differ in lightness from what is between them by this much. */
const HATCH_CONTRAST = 35;

export function areAlike(a: Pick<Fill, 'fill' | 'patterned'>, b: Pick<Fill, 'fill' | 'patterned'>): boolean {
  return (a.patterned && b.patterned) || contrast(a.fill, b.fill) < SAME_FILL;
}

/** Whether a walk over `length` pixels keeps crossing lines, with never more than `pitch` between two. */
function isStriped(at: (step: number) => Rgb, length: number, pitch: number): boolean {
  let [extreme, direction, turns, lastTurn] = [lightness(at(0)), 0, 0, 0];
  for (let step = 1; step < length; step++) {
    const change = lightness(at(step)) - extreme;
    if (change * direction > 0) extreme += change;
    else if (Math.abs(change) >= HATCH_CONTRAST) {
      extreme += change;
      direction = Math.sign(change);
      turns++;
      lastTurn = step;
    }
    if (step - lastTurn > pitch) return false;
  }
  return turns >= 4;
}

/** A hatch is everywhere: an error bar or a swarm of dots leaves whole rows and columns clear. */
function isHatched(view: View, { low, high, from, to }: Area, letter: number): boolean {
  const pitch = 1.6 * letter;
  const lengthwise = (u: number): boolean => isStriped((step) => pixelAt(view, u, from + step), to - from, pitch);
  const crosswise = (v: number): boolean => isStriped((step) => pixelAt(view, low + step, v), high - low, pitch);
  return spread(low, high, 4).every(lengthwise) || spread(from, to, 4).every(crosswise);
}

export function fillOf(view: View, { low, high, from, to }: Area, letter: number): Fill {
  const [across, along] = [Math.min(1.5, (high - low) / 3), Math.min(1.5, (to - from) / 3)];
  const inner = { low: low + across, high: high - across, from: from + along, to: to - along };
  const columns = spread(inner.low, inner.high, 7);
  const rows = spread(inner.from, inner.to, 7).map((v) => columns.map((u) => pixelAt(view, u, v)));
  const samples = rows.flat();
  const fill = typicalColour(samples);
  const shareNear = (expected: (i: number) => Rgb, slack: number): number =>
    samples.filter((rgb, i) => contrast(rgb, expected(i)) < slack).length / samples.length;
  const plain = shareNear(() => fill, 2 * SAME_FILL);
  if (plain > 0.9) return { fill, patterned: false, evenness: plain };
  // A gradient changes one way only.
  const [byRow, byColumn] = [
    rows.map(typicalColour),
    columns.map((_, i) => typicalColour(rows.map((row) => row[i] ?? 0))),
  ];
  const graded = Math.max(
    shareNear((i) => byRow[Math.floor(i / columns.length)] ?? 0, SAME_FILL),
    shareNear((i) => byColumn[i % columns.length] ?? 0, SAME_FILL),
  );
  return { fill, patterned: isHatched(view, inner, letter), evenness: Math.max(plain, graded - 0.3) };
}
