import { expect, test } from 'vitest';
import { EXAMPLE_GRAPHS } from '../../resources/example/graphs.ts';
import { analyse } from '../../shared/analysis/analyse.ts';
import { newBar } from '../../shared/forms/bars/geometry.ts';
import { readingOf } from '../support/readings.ts';

test.each(Object.entries(EXAMPLE_GRAPHS))('the points of the %s graph measure to its values', (_, graph) => {
  const { marks, mistakes, axis } = analyse(
    readingOf({
      form: 'bars',
      axis: { ticks: graph.ticks, scale: 'auto', breaks: graph.break ? [graph.break] : [], factor: '' },
      base: graph.ticks[0].at,
      bars: graph.bars.map((bar) => newBar(bar.end)),
    }),
  );
  marks.forEach((mark, i) => expect(mark.true! / graph.bars[i].value).toBeCloseTo(1, 9));
  expect(mistakes).toEqual(graph.mistakes);
  expect(axis).toMatchObject({ scale: graph.scale, broken: graph.break !== null });
  expect(axis!.baseline).toBeCloseTo(graph.baseline, 6);
});
