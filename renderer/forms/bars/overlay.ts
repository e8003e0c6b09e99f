import { valueAt } from '../../../shared/axis/calibrate.ts';
import { frameOf, type Frame } from '../../../shared/axis/frame.ts';
import { tickValue } from '../../../shared/axis/tick-label.ts';
import type { BarsGeometry } from '../../../shared/forms/bars/geometry.ts';
import { rulerOf } from '../../../shared/forms/bars/ruler.ts';
import { advance, dot, type Box, type Point } from '../../../shared/geometry/plane.ts';
import { formatNumber } from '../../../shared/text/numbers.ts';
import type { Guide, Handle, ToolContext } from '../tool.ts';

/** The line through a point, parallel to the base, from one side of the box to the other. */
function acrossBox(at: Point, { across, orientation }: Frame, box: Box): [Point, Point] {
  const [from, to] =
    orientation === 'vertical'
      ? [(box[0] - at.x) / across.x, (box[2] - at.x) / across.x]
      : [(box[1] - at.y) / across.y, (box[3] - at.y) / across.y];
  return [advance(at, across, from), advance(at, across, to)];
}

export function handles(geometry: BarsGeometry, { box, pixelSize }: ToolContext): Handle[] {
  const { axis, base, bars } = geometry;
  const { calibration, baseline } = rulerOf(geometry, pixelSize);
  const isUpright = calibration.frame.orientation === 'vertical';
  const notes = calibration.ok ? calibration.warnings : [calibration.reason];

  const ticks = axis.ticks.map(({ at, text }, i): Handle => {
    const note = notes.find(({ tick }) => tick === i);
    const value = calibration.ok ? calibration.values[i] : tickValue(text);
    const understood = typeof value === 'number' ? formatNumber(value, 6) : undefined;
    const field = { label: 'Tick value', text, understood, problem: calibration.ok ? undefined : note?.text };
    const side = isUpright ? 'right' : 'above';
    return {
      id: `tick:${i}`,
      at,
      kind: 'tick',
      name: `tick ${i + 1}`,
      caption: value === baseline && value !== null ? undefined : (understood ?? '?'),
      side,
      field,
      isDoubtful: Boolean(note),
    };
  });
  // Until a second tick tells which way the axis runs, the base would lie across the wrong way.
  const baseHandles = (base && axis.ticks.length > 1 ? [base] : []).map((at): Handle => {
    const caption = baseline === null ? 'Base' : `Base ${formatNumber(baseline)}`;
    return {
      id: 'base',
      at: acrossBox(at, calibration.frame, box)[isUpright ? 1 : 0],
      kind: 'base',
      name: 'base',
      caption,
      side: isUpright ? 'right' : 'above',
    };
  });
  const barHandles = bars.flatMap(({ end, typed, joints, error }, i): Handle[] => {
    const [name, value] = [`bar ${i + 1}`, tickValue(typed)];
    const field = {
      label: 'Value printed in the paper',
      text: typed,
      understood: value === null ? undefined : formatNumber(value, 6),
      problem: typed.trim() && value === null ? `“${typed}” is not a number.` : undefined,
    };
    return [
      { id: `bar:${i}`, at: end, kind: 'mark', name, field },
      ...joints.map((at, j): Handle => ({
        id: `joint:${i}:${j}`,
        at,
        kind: 'minor',
        name: `joint ${j + 1} of ${name}`,
      })),
      ...(error ? [{ id: `error:${i}`, at: error, kind: 'minor' as const, name: `error bar of ${name}` }] : []),
    ];
  });
  const breaks = axis.breaks.map((at, i): Handle => ({ id: `break:${i}`, at, kind: 'minor', name: 'break' }));
  return [...ticks, ...baseHandles, ...breaks, ...barHandles];
}

/** Each bar is drawn from the base, so that a base in the wrong place is plain to see. */
export function guides({ axis, base, bars }: BarsGeometry, { box }: ToolContext): Guide[] {
  const frame = frameOf(axis);
  const breaks = axis.breaks.map((at): Guide => ({ points: acrossBox(at, frame, box), style: 'axis' }));
  if (!base || axis.ticks.length < 2) return breaks;
  const stems = bars.flatMap(({ end, error }): Guide[] => [
    { points: [advance(end, frame.along, dot(base, frame.along) - dot(end, frame.along)), end], style: 'stem' },
    ...(error ? [{ points: [end, error], style: 'axis' as const }] : []),
  ]);
  return [...breaks, ...stems, { points: acrossBox(base, frame, box), style: 'base' }];
}

export function probe(
  geometry: BarsGeometry,
  at: Point,
  { box, pixelSize }: ToolContext,
): { guide: Point[]; text: string } {
  const { calibration } = rulerOf(geometry, pixelSize);
  if (geometry.axis.ticks.length < 2) {
    // Which way the axis runs is not yet known.
    return {
      guide: [{ x: box[0], y: at.y }, { x: box[2], y: at.y }, at, { x: at.x, y: box[1] }, { x: at.x, y: box[3] }],
      text: '',
    };
  }
  return {
    guide: acrossBox(at, calibration.frame, box),
    text: calibration.ok ? formatNumber(valueAt(calibration, at), 4) : '',
  };
}
