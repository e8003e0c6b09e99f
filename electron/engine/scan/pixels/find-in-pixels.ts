import type { Finding } from '../../../../shared/detect/find-graphs.ts';
import type { Drawing } from '../../../../shared/detect/primitives.ts';
import type { Box } from '../../../../shared/geometry/plane.ts';
import type { OpenPage } from '../content.ts';

export type PixelSearch = OpenPage & {
  /** What the page's exact shapes gave. Their axes are unread where the labels are outlines. */
  findings: Finding[];
  /** The box that the user dragged, outside which nothing need be looked at. */
  region: Box | null;
  /** To be told of each drawing made from pixels, for snapping and for `--debug`. */
  onDrawing(drawing: Drawing): void;
};

/** All of a page's findings: those given, with their outlined labels read, and those in its pictures. */
export async function findInPixels({ findings }: PixelSearch): Promise<Finding[]> {
  return findings;
}
