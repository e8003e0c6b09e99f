import { paperIdOf, type Citation, type Paper } from '../../../shared/model/paper.ts';
import { put } from '../../../shared/model/records.ts';
import type { DocumentSource } from '../documents/source.ts';
import { embedFile, linkFile } from '../project/files.ts';
import type { Project } from '../project/project.ts';

export type Inspected = { pages: number; citation: Citation };

/**
 * Stores a file that the `inspect` task has passed: embedded, or linked to `link`. A file that the project already
 * knows gives the paper that it has, and restores that paper's bytes if they were missing.
 */
export function addPaper(
  project: Project,
  source: DocumentSource,
  { pages, citation }: Inspected,
  { author, link }: { author: string; link?: string },
): { paper: Paper; isNew: boolean } {
  const { sha256, name, mediaType } = source;
  return project.write(() => {
    if (link) linkFile(project, sha256, link);
    else embedFile(project, sha256, source.bytes);
    const known = project.records.paper.get(paperIdOf(sha256));
    const paper = known ?? { id: paperIdOf(sha256), file: { sha256, name, mediaType, pages }, ...citation };
    if (!known) project.apply([put('paper', paper)], author);
    return { paper, isNew: !known };
  });
}
