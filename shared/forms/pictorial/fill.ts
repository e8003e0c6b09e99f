// The outline of the patch of one colour under a click.
import simplify from 'simplify-js';
import { boxAround, type Point } from '../../geometry/plane.ts';
import { LIMITS } from '../../limits.ts';

/** Four bytes a pixel, as in a canvas. */
export type Pixels = { width: number; height: number; data: ArrayLike<number> };

export type Filled = { outline: Point<'pixel'>[]; colour: string };

/** Colours this far apart in RGB are one: more than a JPEG's noise, less than the shading of a 3D bar's faces. */
const SAME_COLOUR = 36;
/** In pixels: what straightening the staircase of a slanted edge may move it by. */
const SMOOTHING = 0.8;
/** A patch of fewer pixels is the rim of a letter or a line. */
const LEAST_PIXELS = 25;

function flood({ width, height, data }: Pixels, seed: number): { mask: Uint8Array; size: number } {
  const mask = new Uint8Array(width * height);
  const gap = (at: number, channel: number): number =>
    (data[4 * at + channel] ?? NaN) - (data[4 * seed + channel] ?? NaN);
  const waiting = [seed];
  let size = 0;
  for (let at = waiting.pop(); at !== undefined; at = waiting.pop()) {
    if (mask[at] !== 0 || !(gap(at, 0) ** 2 + gap(at, 1) ** 2 + gap(at, 2) ** 2 <= SAME_COLOUR ** 2)) continue;
    mask[at] = 1;
    size++;
    waiting.push(at - width, at + width);
    if (at % width > 0) waiting.push(at - 1);
    if (at % width < width - 1) waiting.push(at + 1);
  }
  return { mask, size };
}

/** Walks between pixels with the patch on the right. Holes, such as a label printed on the mark, stay inside. */
function border(mask: Uint8Array, width: number): Point<'pixel'>[] {
  const isIn = (x: number, y: number): boolean =>
    x > 0 && x < width && mask[Math.floor(y) * width + Math.floor(x)] === 1;
  const first = mask.indexOf(1);
  const start = { x: first % width, y: Math.floor(first / width) };
  const corners: Point<'pixel'>[] = [start];
  let [x, y, dx, dy] = [start.x, start.y, 1, 0];
  do {
    [x, y] = [x + dx, y + dy];
    const [isRightIn, isLeftIn] = [
      isIn(x + (dx - dy) / 2, y + (dy + dx) / 2),
      isIn(x + (dx + dy) / 2, y + (dy - dx) / 2),
    ];
    if (isRightIn && !isLeftIn) continue;
    [dx, dy] = isRightIn ? [dy, -dx] : [-dy, dx];
    corners.push({ x, y });
  } while (x !== start.x || y !== start.y);
  return corners;
}

/** Null for a speck, and for the background, which reaches three sides of the picture. */
export function fillAt(pixels: Pixels, at: Point<'pixel'>): Filled | null {
  const { width, height, data } = pixels;
  if (!(at.x >= 0 && at.x < width && at.y >= 0 && at.y < height)) return null;
  const seed = Math.floor(at.y) * width + Math.floor(at.x);
  const { mask, size } = flood(pixels, seed);
  if (size < LEAST_PIXELS) return null;
  const corners = border(mask, width);
  const sides = [0, 0, width, height];
  if (boxAround(corners).filter((edge, i) => edge === sides[i]).length > 2) return null;
  let outline = corners;
  for (let by = SMOOTHING; outline === corners || outline.length > LIMITS.pointsPerOutline; by *= 2)
    outline = simplify(corners, by, true).slice(0, -1);
  const colour = [0, 1, 2].map((channel) => (data[4 * seed + channel] ?? 0).toString(16).padStart(2, '0'));
  return outline.length > 2 ? { outline, colour: `#${colour.join('')}` } : null;
}
