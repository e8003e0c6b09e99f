import { fillAt } from '../../shared/forms/pictorial/fill.ts';
import { heightOf, widthOf, type Point } from '../../shared/geometry/plane.ts';
import type { Reading } from '../../shared/model/reading.ts';
import type { ToolContext } from '../forms/tool.ts';
import { notify } from '../shell/notices.ts';
import { discard } from '../viewer/document.ts';
import { useViewer } from '../viewer/state.ts';

/** The graph's longer side is drawn with this many pixels, which puts an edge within 0.1% of it. */
const PIXELS = 1600;

/** The patch of one colour under a point of a graph. Tells the user if there is none. */
export async function patchAt({ place }: Reading, at: Point): Promise<ToolContext['filled']> {
  const { document } = useViewer.getState();
  if (!document || !place) return;
  const { page, box } = place;
  const scale = PIXELS / Math.max(widthOf(box), heightOf(box));
  const canvas = await document.render(page, box, scale, new AbortController().signal);
  const pixels = canvas.getContext('2d')?.getImageData(0, 0, canvas.width, canvas.height);
  discard(canvas);
  const filled = pixels && fillAt(pixels, { x: (at.x - box[0]) * scale, y: (at.y - box[1]) * scale });
  if (!filled) return void notify('That is the background or a thin line. Click inside a mark, or choose Trace.');
  return { ...filled, outline: filled.outline.map(({ x, y }) => ({ x: box[0] + x / scale, y: box[1] + y / scale })) };
}
