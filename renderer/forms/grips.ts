// A short way to write a tool: list its handles with what each does, and say what the next click places.
import { tickValue } from '../../shared/axis/tick-label.ts';
import type { Typed } from '../../shared/forms/typed.ts';
import type { Point } from '../../shared/geometry/plane.ts';
import { formatNumber } from '../../shared/text/numbers.ts';
import type { Handle, Step, Tool, ToolContext } from './tool.ts';

/** A handle, with the geometry that results from moving it, deleting it or typing for it. */
export type Grip<Geometry> = Handle & {
  move(to: Point): Geometry;
  remove(): Geometry;
  type?(text: string): Geometry;
};

export type Clicked<Geometry> = ReturnType<Tool<Geometry>['click']>;
export type Next<Geometry> = Step & { click?(at: Point): Clicked<Geometry> };

type Parts<Geometry> = Omit<Tool<Geometry>, 'step' | 'click' | 'handles' | 'move' | 'remove' | 'type'> & {
  grips(geometry: Geometry): Grip<Geometry>[];
  next(geometry: Geometry, context: ToolContext): Next<Geometry>;
};

export function toolFrom<Geometry>({ grips, next, ...rest }: Parts<Geometry>): Tool<Geometry> {
  const gripOf = (geometry: Geometry, id: string): Grip<Geometry> | undefined =>
    grips(geometry).find((grip) => grip.id === id);
  return {
    ...rest,
    step: next,
    click: (geometry, at, context) => next(geometry, context).click?.(at) ?? null,
    handles: grips,
    move: (geometry, id, to) => gripOf(geometry, id)?.move(to) ?? geometry,
    remove: (geometry, id) => gripOf(geometry, id)?.remove() ?? geometry,
    type: (geometry, id, text) => gripOf(geometry, id)?.type?.(text) ?? geometry,
  };
}

/** The field in which a mark's printed value is typed. */
export function valueField(typed: string): Handle['field'] {
  const value = tickValue(typed);
  return {
    label: 'Value printed in the paper',
    text: typed,
    understood: value === null ? undefined : formatNumber(value, 6),
    problem: typed.trim() && value === null ? `“${typed}” is not a number.` : undefined,
  };
}

/** The grip of one of a list of marks. Deleting it deletes the mark, and typing gives the mark's value. */
export function markGrip<Geometry, Item extends Typed>(
  items: Item[],
  index: number,
  put: (items: Item[]) => Geometry,
  { moved, ...handle }: Pick<Handle, 'at' | 'name'> & Partial<Handle> & { moved(to: Point): Partial<Item> },
): Grip<Geometry> {
  const item = items[index] as Item;
  return {
    id: `mark:${index}`,
    kind: 'mark',
    field: valueField(item.typed),
    ...handle,
    move: (to) => put(items.with(index, { ...item, ...moved(to) })),
    remove: () => put(items.toSpliced(index, 1)),
    type: (typed) => put(items.with(index, { ...item, typed })),
  };
}
