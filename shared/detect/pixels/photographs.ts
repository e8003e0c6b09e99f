import { contrast, pixelsOf, type Bitmap, type PixelBox, type Rgb } from './bitmap.ts';

/** Grain is judged in squares of this share of the picture's mean side, and of at least this many pixels. */
const TILE = { share: 1 / 90, least: 10 };
/** A pixel is grainy if it differs by this much from both its right and its lower neighbour. No bar's does. */
const GRAIN = 3;
/** In a photograph this share of the pixels is grainy, and no more than this share is paper. */
const LEAST_GRAINY = 0.4;
const MOST_PAPER = 0.12;

function isGrainy(bitmap: Bitmap, [left, top, right, bottom]: PixelBox, paper: Rgb): boolean {
  const { width } = bitmap;
  const pixels = pixelsOf(bitmap);
  const step = Math.max(2, Math.floor((right - left) / 6));
  let [count, grainy, bare] = [0, 0, 0];
  for (let y = top; y < bottom - 2; y += step) {
    for (let x = left; x < right - 2; x += step) {
      const rgb = pixels[y * width + x] ?? 0;
      count++;
      if (contrast(rgb, paper) < 12) bare++;
      else if (
        contrast(rgb, pixels[y * width + x + 2] ?? 0) >= GRAIN &&
        contrast(rgb, pixels[(y + 2) * width + x] ?? 0) >= GRAIN
      )
        grainy++;
    }
  }
  return grainy >= LEAST_GRAINY * count && bare <= MOST_PAPER * count;
}

/**
 * The squares of a picture that lie within micrographs, gels and the like, whose grain would give thousands of false
 * edges and letters. A square counts only amid others, since small bars in a JPEG are grainy here and there too.
 */
export function photographicTiles(bitmap: Bitmap, paper: Rgb): PixelBox[] {
  const side = Math.max(TILE.least, Math.round(TILE.share * Math.sqrt(bitmap.width * bitmap.height)));
  const [columns, rows] = [Math.floor(bitmap.width / side), Math.floor(bitmap.height / side)];
  const tiles = Array.from({ length: columns * rows }, (_, i): PixelBox => {
    const [left, top] = [(i % columns) * side, Math.floor(i / columns) * side];
    return [left, top, left + side, top + side];
  });
  const grainy = tiles.map((tile) => isGrainy(bitmap, tile, paper));
  const marked = new Set<number>();
  const block = [0, 1, 2, 3].flatMap((row) => [0, 1, 2, 3].map((column) => row * columns + column));
  for (let first = 0; first < (rows - 3) * columns; first++) {
    if (first % columns >= columns - 3 || !grainy[first]) continue;
    if (block.filter((offset) => grainy[first + offset]).length >= block.length - 2)
      for (const offset of block) marked.add(first + offset);
  }
  return tiles.filter((_, i) => marked.has(i));
}
