import { expect, test } from 'vitest';
import { verdictSentence } from '../../shared/analysis/sentence.ts';
import { circleAt, emptyBubbles } from '../../shared/forms/bubbles/geometry.ts';
import { roundingOf } from '../../shared/forms/typed.ts';
import { bubbles, factsOf, read, shaky, typed } from './clicks.ts';

const byArea = (value: number) => 4 * Math.sqrt(value);

test.each([
  [10, 20],
  [1, 2],
])('bubbles of %d and %d scaled by radius give F = 2', (small, large) => {
  const geometry = bubbles([small, large], (value) => (30 * value) / large);
  const analysis = read(geometry);
  expect(analysis.metrics.foldLieFactor!.median).toBeCloseTo(2, 9);
  expect(analysis.mistakes).toEqual(['other']);
  expect(factsOf(geometry)).toEqual({ scaled_by: 'Radius', area_exponent: expect.closeTo(2, 9) });
  expect(verdictSentence(analysis)).toMatch(/^The radius follows the value/);
});

test('pictograms are judged by their boxes', () => {
  const boxes = (widthOf: (value: number) => number) => ({
    ...emptyBubbles(),
    shape: 'box' as const,
    bubbles: [30, 90].map((value) => ({ ...typed(value), from: { x: 0, y: 0 }, to: { x: widthOf(value), y: value } })),
  });
  expect(read(boxes(() => 40)).metrics.verdict).toBe('faithful');
  expect(factsOf(boxes((value) => value / 2)).scaled_by).toBe('Both sides');
});

test('click noise makes no mistake of faithful bubbles, and no reversal of those scaled by radius', () => {
  const values = [2, 20, 20, 50, 51, 52, 80];
  for (let seed = 1; seed <= 300; seed++) {
    const { metrics, mistakes } = read(bubbles(values, byArea, shaky(seed)));
    expect([metrics.verdict, metrics.anomalies, mistakes]).toEqual(['faithful', [], []]);
    expect(read(bubbles(values, (value) => value / 2, shaky(seed))).metrics.verdict).toBe('exaggerates');
  }
});

test('a real reversal is gross', () => {
  expect(read(bubbles([20, 40, 60], (value) => byArea(value === 40 ? 90 : value))).metrics.verdict).toBe('gross');
});

test('a file’s own values get no allowance for rounding or clicks', () => {
  const circles = [circleAt({ x: 0, y: 0 }, 5, '3'), circleAt({ x: 20, y: 0 }, 7, '5')];
  expect(read({ ...emptyBubbles(), bubbles: circles }).mistakes).toEqual([]);
  expect(read({ ...emptyBubbles(), bubbles: circles, isExact: true }).mistakes).toEqual(['other']);
});

test.each([
  ['12', 0.5],
  ['1.30', 0.005],
  ['1,5', 0.05],
  ['1,500', 0.5],
  ['1.3k', 50],
  ['45%', 0.5],
  ['0', 0.5],
])('%s is rounded by up to %d', (text, rounding) => {
  expect(roundingOf(text)).toBeCloseTo(rounding, 9);
});
