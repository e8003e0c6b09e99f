import { createCanvas, loadImage } from '@napi-rs/canvas';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratch } from '../support/files.ts';
import { expect, test } from './support/test.ts';

const tick = (value: number, y: number) =>
  `<path d="M54 ${y}h6" stroke="black"/><text x="50" y="${y + 4}" text-anchor="end">${value}</text>`;
const FIGURE = `<svg xmlns="http://www.w3.org/2000/svg" width="400" height="300" font-size="12">
  <path d="M60 40V240H300" fill="none" stroke="black"/>${tick(90, 240)}${tick(95, 140)}${tick(100, 40)}
  <g fill="steelblue"><rect x="90" y="200" width="70" height="40"/><rect x="190" y="80" width="70" height="160"/></g></svg>`;

test('an SVG figure opens as a page of its own size', async ({ launch }) => {
  const path = join(scratch(), 'figure.svg');
  writeFileSync(path, FIGURE);
  const user = await launch();
  await user.bring('drop', path);
  await user.seePaper();
  await user.dismissMessages();
  const isBlueAt = async (x: number, y: number) => {
    const png = await user.page.screenshot({ clip: { ...(await user.locate(1, { x, y })), width: 1, height: 1 } });
    const context = createCanvas(1, 1).getContext('2d');
    context.drawImage(await loadImage(png), 0, 0);
    const [red, , blue] = context.getImageData(0, 0, 1, 1).data;
    return blue > red + 60;
  };
  await expect.poll(() => isBlueAt(205, 120)).toBe(true);
  expect(await isBlueAt(175, 120)).toBe(false);
});
