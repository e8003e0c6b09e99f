import { z } from 'zod';
import { barsSchema } from './bars/geometry.ts';
import { barsForm } from './bars/measure.ts';
import { bubblesForm } from './bubbles/measure.ts';
import { bubblesSchema } from './bubbles/geometry.ts';
import type { Form } from './form.ts';
import { tableForm, tableSchema } from './table/table.ts';

export const geometrySchema = z.discriminatedUnion('form', [barsSchema, bubblesSchema, tableSchema]);

export type Geometry = z.infer<typeof geometrySchema>;
export type FormId = Geometry['form'];
export type GeometryOf<Id extends FormId> = Extract<Geometry, { form: Id }>;

export const FORMS: { [Id in FormId]: Form<GeometryOf<Id>> } = {
  bars: barsForm,
  bubbles: bubblesForm,
  table: tableForm,
};

export function formOf(geometry: Geometry): Form<Geometry> {
  return FORMS[geometry.form];
}
