import { z } from 'zod';
import { passIf } from '../../checklist/items.ts';
import { LIMITS } from '../../limits.ts';
import type { Form } from '../form.ts';

/** Values that were digitized elsewhere, with no points on a page. */
export const tableSchema = z.object({
  form: z.literal('table'),
  rows: z.array(z.object({ label: z.string(), true: z.number(), visualized: z.number() })).max(LIMITS.marksPerGraph),
});

export type TableGeometry = z.infer<typeof tableSchema>;

export const tableForm: Form<TableGeometry> = {
  name: 'Table of values',
  noun: 'bar',
  measure: ({ rows }) => ({
    marks: rows.map((row) => ({ ...row, label: row.label || null })),
    axis: null,
    problem: null,
    warnings: [],
    mistakes: [],
    checks: { twoBars: passIf(rows.length > 1) },
    cause: null,
  }),
};
