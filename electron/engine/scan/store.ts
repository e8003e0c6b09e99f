import * as z from 'zod';
import { DETECTOR, isSameGraph, placeSchema, type Place, type Reading } from '../../../shared/model/reading.ts';
import { put, removeWithDependents } from '../../../shared/model/records.ts';
import { readLocal, writeLocal } from '../project/local.ts';
import type { Project } from '../project/project.ts';

/** `removals` counts how often the paper had been removed: one that is added again is scanned again. */
const progressSchema = z.object({ removals: z.int(), pages: z.array(z.int()) });

const keyOf = (paperId: string): string => `scanned:${paperId}`;

function removalsOf(project: Project, paperId: string): number {
  const select = 'SELECT count(*) FROM revisions WHERE record_id = ? AND body IS NULL';
  return project.db.prepare<[string], number>(select).pluck().get(paperId) ?? 0;
}

export function scannedPages(project: Project, paperId: string): number[] {
  const progress = readLocal(project, keyOf(paperId), progressSchema);
  return progress?.removals === removalsOf(project, paperId) ? progress.pages : [];
}

export function noteScanned(project: Project, paperId: string, scanned: number[]): void {
  const before = scannedPages(project, paperId);
  const pages = [...new Set([...before, ...scanned])];
  if (pages.length > before.length)
    writeLocal(project, keyOf(paperId), { removals: removalsOf(project, paperId), pages });
}

/** The pages that no scan has finished, in order. */
export function unscannedPages(project: Project, paperId: string): number[] {
  const done = new Set(scannedPages(project, paperId));
  const length = project.records.paper.get(paperId)?.file?.pages ?? 0;
  return Array.from({ length }, (_, i) => i + 1).filter((page) => !done.has(page));
}

/** Makes the next scan of a paper start again from its first page. */
export function forgetScan(project: Project, paperId: string): void {
  writeLocal(project, keyOf(paperId), null);
}

/** Where a person deleted a proposal on its own, rather than with its whole paper. */
function deletedPlaces(project: Project, paperId: string): Place[] {
  const select = `
    SELECT json_extract(earlier.body, '$.place') FROM revisions AS deletion
    JOIN revisions AS earlier ON earlier.record_id = deletion.record_id
    WHERE deletion.is_head AND deletion.body IS NULL AND deletion.kind = 'reading' AND deletion.author <> :detector
      AND json_extract(earlier.body, '$.paperId') = :paperId AND json_extract(earlier.body, '$.origin') = 'detector'
      AND deletion.time NOT IN (SELECT time FROM revisions WHERE record_id = :paperId AND body IS NULL)`;
  const places = project.db.prepare<[object], string>(select).pluck().all({ paperId, detector: DETECTOR });
  return places.flatMap((text) => placeSchema.safeParse(JSON.parse(text)).data ?? []);
}

const isUntouched = ({ state, annotator }: Reading): boolean => state === 'proposed' && annotator === DETECTOR;
const contentOf = ({ place, geometry, detection, figure, measurand }: Reading): string =>
  JSON.stringify([place, geometry, detection, figure, measurand], (_, value: unknown) =>
    value && typeof value === 'object' && !Array.isArray(value)
      ? Object.fromEntries(Object.entries(value).sort())
      : value,
  );

/**
 * Stores a page's proposals and notes the page as scanned, in one transaction, and gives those that are new or changed.
 * They replace earlier proposals that nobody has touched. A graph that a person has read, edited, rejected or deleted
 * is not proposed again.
 */
export function storeProposals(project: Project, paperId: string, page: number, proposals: Reading[]): Reading[] {
  return project.write(() => {
    const { records } = project;
    if (!records.paper.has(paperId)) return [];
    const onPage = [...records.reading.values()].filter(
      (reading) => reading.paperId === paperId && reading.place?.page === page,
    );
    const kept = onPage.filter((reading) => !isUntouched(reading));
    const taken = proposals.length ? [...kept.map(({ place }) => place), ...deletedPlaces(project, paperId)] : [];
    const wanted = proposals
      .map((proposal) => ({ ...proposal, paperId }))
      .filter(
        ({ id, place }) =>
          !kept.some((reading) => reading.id === id) && !taken.some((other) => isSameGraph(place, other)),
      );
    const fresh = wanted.filter((proposal) => {
      const stored = records.reading.get(proposal.id);
      return !stored || contentOf(stored) !== contentOf(proposal);
    });
    const stale = onPage.filter((reading) => isUntouched(reading) && !proposals.some(({ id }) => id === reading.id));
    const removals = stale.flatMap(({ id }) => removeWithDependents(records, 'reading', id));
    project.apply([...removals, ...fresh.map((reading) => put('reading', reading))], DETECTOR);
    noteScanned(project, paperId, [page]);
    return fresh;
  });
}
