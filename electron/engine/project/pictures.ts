import { areaOf, boxSchema, intersection, type Box } from '../../../shared/geometry/plane.ts';
import type { Picture } from '../../../shared/model/picture.ts';
import type { Place, Reading } from '../../../shared/model/reading.ts';
import type { Project } from './project.ts';

/** Pictures are keyed by place, so that readings of one box share one, and undoing a move finds the old one. */
export function boxKey(box: Box): string {
  return JSON.stringify(box.map(Math.round));
}

export function storePicture(project: Project, paperId: string, { page, box }: Place, picture: Picture): void {
  project.write(() =>
    project.db
      .prepare('INSERT OR REPLACE INTO pictures VALUES (?, ?, ?, ?, ?, ?, ?)')
      .run(paperId, page, boxKey(box), JSON.stringify(picture.box), picture.width, picture.height, picture.png),
  );
}

export function hasPicture(project: Project, paperId: string, { page, box }: Place): boolean {
  const select = 'SELECT 1 FROM pictures WHERE paper_id = ? AND page = ? AND graph_box = ?';
  return project.db.prepare(select).get(paperId, page, boxKey(box)) !== undefined;
}

/** The picture of a reading's box, or failing that the one that shows most of it. */
export function pictureOf(project: Project, { paperId, place }: Reading): Picture | null {
  if (!place) return null;
  type Row = { rowid: number; graphBox: string; box: string };
  const select = 'SELECT rowid, graph_box AS graphBox, box FROM pictures WHERE paper_id = ? AND page = ?';
  const [best] = project.db
    .prepare<[string, number], Row>(select)
    .all(paperId, place.page)
    .map(({ rowid, graphBox, box: text }) => {
      const box = boxSchema.parse(JSON.parse(text));
      const shown =
        graphBox === boxKey(place.box) ? Infinity : areaOf(intersection(box, place.box)) / areaOf(place.box);
      return { rowid, box, shown };
    })
    .filter(({ shown }) => shown > 0.5)
    .sort((a, b) => b.shown - a.shown);
  const pixels =
    best &&
    project.db
      .prepare<[number], Omit<Picture, 'box'>>('SELECT width, height, png FROM pictures WHERE rowid = ?')
      .get(best.rowid);
  return best && pixels ? { box: best.box, ...pixels } : null;
}
