import type { FormId, Geometry, GeometryOf } from '../../shared/forms/registry.ts';
import { barsTool } from './bars/tool.ts';
import { bubblesTool } from './bubbles/tool.tsx';
import { tableTool } from './table/tool.tsx';
import type { Tool } from './tool.ts';

export const TOOLS: { [Id in FormId]: Tool<GeometryOf<Id>> } = {
  bars: barsTool,
  bubbles: bubblesTool,
  table: tableTool,
};

export function toolOf(geometry: Geometry): Tool<Geometry> {
  return TOOLS[geometry.form] as unknown as Tool<Geometry>;
}
