// Closed outlines, as lists of corners, and the arcs that approximate round ones.
import { type Box, type Point } from './plane.ts';

export const TURN = 2 * Math.PI;

/** Angles are in radians, clockwise on the page from three o'clock. */
export function polar(centre: Point, radius: number, angle: number): Point {
  return { x: centre.x + radius * Math.cos(angle), y: centre.y + radius * Math.sin(angle) };
}

/** A chord of this angle leaves its arc by 0.03% of the radius. */
const CHORD = TURN / 120;

export function arc(centre: Point, radius: number, from: number = 0, sweep: number = TURN): Point[] {
  const steps = Math.max(1, Math.ceil(Math.min(Math.abs(sweep), TURN) / CHORD));
  return Array.from({ length: steps + 1 }, (_, i) => polar(centre, radius, from + (sweep * i) / steps));
}

export function cornersOf([left, top, right, bottom]: Box): Point[] {
  return [
    { x: left, y: top },
    { x: right, y: top },
    { x: right, y: bottom },
    { x: left, y: bottom },
  ];
}

/** With its first corner again at the end, to be drawn as a line. */
export function closed(outline: readonly Point[]): Point[] {
  return [...outline, ...outline.slice(0, 1)];
}
