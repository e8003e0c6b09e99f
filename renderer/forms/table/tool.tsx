import type { ReactElement } from 'react';
import type { TableGeometry } from '../../../shared/forms/table/table.ts';
import { MarksTable } from '../MarksTable.tsx';
import type { PanelProps, Tool } from '../tool.ts';

function Panel({ geometry, analysis, change }: PanelProps<TableGeometry>): ReactElement {
  const onLabel = (index: number, label: string): void =>
    change(
      'label bar',
      { ...geometry, rows: geometry.rows.map((row, i) => (i === index ? { ...row, label } : row)) },
      `label ${index}`,
    );
  return <MarksTable analysis={analysis} onLabel={onLabel} />;
}

/** Imported values have no points on a page. */
export const tableTool: Tool<TableGeometry> = {
  modes: [],
  step: () => ({ prompt: 'These values were imported, so there are no points to edit.' }),
  click: () => null,
  handles: () => [],
  guides: () => [],
  move: (geometry) => geometry,
  remove: (geometry) => geometry,
  type: (geometry) => geometry,
  probe: () => ({ guide: [], text: '' }),
  Panel,
};
