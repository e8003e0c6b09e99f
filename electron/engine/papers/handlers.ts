import { readFileSync } from 'node:fs';
import { parse } from 'node:path';
import type { AddedPaper, papersApi } from '../../../shared/api/papers.ts';
import { documentSource, type DocumentSource } from '../documents/source.ts';
import { resourcePath } from '../paths.ts';
import { pictureOf } from '../project/pictures.ts';
import { Project, PROJECT_ENDING } from '../project/project.ts';
import { unusedPath } from '../session/folders.ts';
import type { Handlers } from '../session/handlers.ts';
import type { Session } from '../session/session.ts';
import { addPaper } from './add-paper.ts';
import { passwords, sourceOfPaper } from './paper-sources.ts';
import { takePictures } from './take-pictures.ts';

const EXAMPLE = 'example-paper.pdf';

async function add(session: Session, source: DocumentSource): Promise<AddedPaper> {
  // A file that cannot be read must not leave an empty project behind.
  const inspected = await session.pool.run('inspect', { source }, { urgent: true });
  if (source.password) passwords.set(source.sha256, source.password);
  const created = session.openProject ? null : unusedPath(parse(source.name).name, PROJECT_ENDING);
  if (created) session.adopt(Project.create(created));
  const { paper, isNew } = addPaper(session.project, source, inspected, { author: session.annotator });
  return { paperId: paper.id, isNew, created };
}

export const papersHandlers: Handlers<typeof papersApi> = {
  warmUp: ({ pool }) => pool.run('warmUp', { path: resourcePath(EXAMPLE) }),
  addPaper(session, { file, password }) {
    const { name, bytes } = session.read(file);
    return add(session, documentSource(name, bytes, password));
  },
  addExample: (session) => add(session, documentSource('Example paper.pdf', readFileSync(resourcePath(EXAMPLE)))),
  paperFile(session, { paperId }) {
    const { bytes, password } = sourceOfPaper(session.project, paperId);
    // Shared memory cannot leave the process.
    return { bytes: new Uint8Array(bytes), password };
  },
  unlockPaper(session, { paperId, password }) {
    passwords.set(sourceOfPaper(session.project, paperId).sha256, password);
  },
  imagePage: (session, { paperId, page }) =>
    session.pool.run('imagePage', { source: sourceOfPaper(session.project, paperId), page }, { urgent: true }),
  async picture({ project, pool }, { readingId }) {
    const reading = project.records.reading.get(readingId);
    if (!reading) return null;
    await takePictures(project, pool, [reading], { urgent: true });
    return project.isOpen ? pictureOf(project, reading) : null;
  },
};
