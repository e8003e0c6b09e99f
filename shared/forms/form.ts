import type { Orientation, Scale } from '../axis/axis.ts';
import type { Answers } from '../checklist/items.ts';
import type { Point } from '../geometry/plane.ts';
import type { Mistake } from '../model/mistakes.ts';

/** One bar, or its like in another form: a (true, visualized) pair. */
export type Mark = {
  label: string | null;
  /** Null until the axis is read or a value is typed. */
  true: number | null;
  visualized: number;
  /** Where it is on the page. */
  at?: Point;
  colour?: string;
  /** The axis value at its end, where a typed value stands in for that. */
  axisValue?: number;
  /** The length of its error bar, in units of value. */
  error?: number;
  /** A stack's parts, from the base outwards. */
  segments?: number[];
};

export type AxisSummary = {
  orientation: Orientation;
  /** Null while the axis is not read; `baseline` is then null too. */
  scale: Scale | null;
  /** The axis value at which the marks visibly start. */
  baseline: number | null;
  broken: boolean;
  /** The lowest and highest values that the ticks, the base and the marks reach. */
  range: [number, number] | null;
  /** Where each tick and break is drawn, in the marks' visualized unit. */
  ticks: { value: number; visualized: number }[];
  breaks: number[];
};

/** What a form makes of its handles. Metrics, checklist, exports and reports start from this and know no form. */
export type Measurement = {
  marks: Mark[];
  axis: AxisSummary | null;
  /** What must be done or mended before the marks can be measured. */
  problem: string | null;
  warnings: string[];
  /** Those that the geometry shows. Failed checklist items add `other` by themselves. */
  mistakes: Mistake[];
  /** The checklist answers that the geometry settles. */
  checks: Answers;
  /** Why the marks are out of proportion, as the start of a sentence: "The axis starts at 90". */
  cause: string | null;
};

export type MeasureContext = {
  /** One source pixel in page units; 0 for vector geometry. */
  pixelSize: number;
};

export type Form<Geometry> = {
  /** As a menu names it: "Bars". */
  name: string;
  /** What one mark is called: "bar". */
  noun: string;
  measure(geometry: Geometry, context: MeasureContext): Measurement;
};
