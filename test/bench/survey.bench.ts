// Opening a project of the size of Lin & Landry's survey, and computing its whole survey with nothing cached.
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { mergeFile } from '../../electron/engine/merge/merge.ts';
import { Project } from '../../electron/engine/project/project.ts';
import { DEFAULT_OPTIONS } from '../../shared/survey/options.ts';
import { surveyOf } from '../../shared/survey/survey.ts';
import { scratch } from '../support/files.ts';
import { inventStudy, STUDY } from '../survey/study.ts';
import { report, timed } from './report.ts';

const folder = scratch();

/** The best of several runs, each on records read afresh. */
async function measure(scale: number, runs: number) {
  const path = join(folder, `${scale}.truebar`);
  const made = Project.create(path);
  made.apply(inventStudy(scale), 'Ann');
  made.close();
  const times = { open: [] as number[], survey: [] as number[], again: [] as number[] };
  for (let run = 0; run < runs; run++) {
    let project!: Project;
    globalThis.gc?.();
    times.open.push(await timed(() => (project = Project.open(path))));
    for (const list of [times.survey, times.again])
      list.push(await timed(() => surveyOf(project.records, DEFAULT_OPTIONS)));
    project.close();
  }
  const [open, survey, again] = Object.values(times).map((list) => Math.min(...list));
  return { path, open, survey, again, first: times.survey[0] };
}

const once = await measure(1, 4);
report(
  `Opening ${STUDY.articles} articles and ${STUDY.graphs} graphs, a fifth of them read twice`,
  once.open,
  ' ms',
  1000,
);
report('Their whole survey, the first in a new process', once.first, ' ms', 1000);
report('Their whole survey, with the code warm', once.survey, ' ms', 1000);
report('Again, with the graphs already measured', once.again, ' ms');

copyFileSync(once.path, join(folder, 'copy.truebar'));
const copy = Project.open(join(folder, 'copy.truebar'));
copy.apply(
  [...copy.records.reading.values()]
    .slice(0, 1000)
    .map((value) => ({ kind: 'reading', id: value.id, value: { ...value, notes: 'Checked' } })),
  'Bob',
);
copy.close();
const lead = Project.open(once.path);
report('Merging a copy with 1000 edits', await timed(() => mergeFile(lead, copy.path)), ' ms');
lead.close();

const tenfold = await measure(10, 2);
report('Opening ten times as much costs', tenfold.open / once.open, '×', 12);
report('Its survey costs', tenfold.survey / once.survey, '×', 12);
