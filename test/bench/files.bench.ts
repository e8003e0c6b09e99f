// Imports and exports at the size of Lin & Landry's survey, through the command line.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratch, truebar } from '../support/files.ts';
import { report, timed } from './report.ts';

const [ARTICLES, GRAPHS] = [3387, 3289];
/** On average 6 bars and 63 pairs to a graph, as in the study. */
const BAR_COUNTS = [2, 2, 3, 3, 3, 4, 4, 4, 4, 5, 6, 6, 6, 27];
const folder = scratch();

async function seconds(...args: string[]) {
  const ms = await timed(() => {
    const { status, stderr } = truebar(...args);
    if (status !== 0) throw new Error(stderr);
  });
  return ms / 1000;
}

function zotero(articles: number) {
  const rows = Array.from({ length: articles }, (_, i) =>
    [
      `A study of the protein number ${i}`,
      '"One, A.; Two, B."',
      'Cell',
      2023,
      `10.5555/a.${i}`,
      `C:\\${i}\\Paper ${i}.pdf`,
      'Zero',
      'Abstract. '.repeat(120),
    ].join(),
  );
  const path = join(folder, `${articles}.csv`);
  writeFileSync(
    path,
    ['Title,Author,Publication Title,Publication Year,DOI,File Attachments,Manual Tags,Abstract Note', ...rows].join(
      '\n',
    ),
  );
  return path;
}

const pairs = join(folder, 'cell/zero');
mkdirSync(pairs, { recursive: true });
for (let graph = 0; graph < GRAPHS; graph++) {
  const values = Array.from(
    { length: BAR_COUNTS[graph % BAR_COUNTS.length] },
    (_, bar) => 95 + 4 * Math.sin(graph + bar),
  );
  for (const [half, of] of Object.entries({ val: (x) => x, viz: (x) => (x - 90) / 10 }))
    writeFileSync(
      join(pairs, `10.5555_a.${graph >> 2}_zero_fig${graph % 4}_${half}.csv`),
      values.map((x, bar) => `Bar${bar}, ${of(x)}`).join('\n'),
    );
}

const project = join(folder, 'study.truebar');
const once = await seconds('import', project, zotero(ARTICLES));
report(`Importing ${ARTICLES} articles`, once, ' s');
report(
  'Ten times as many cost',
  (await seconds('import', join(folder, 'large.truebar'), zotero(10 * ARTICLES))) / once,
  '×',
  12,
);
report(`Importing ${GRAPHS} _val and _viz pairs`, await seconds('import', project, pairs), ' s');
for (const format of ['zip', 'json', 'xlsx'])
  report(`Exporting them as ${format}`, await seconds('export', project, '-o', join(folder, `data.${format}`)), ' s');
