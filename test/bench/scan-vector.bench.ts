// The vector scan beside pdf.js alone, and against the number of pages. All on one thread, in processor time.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { openDocument } from '../../electron/engine/documents/document.ts';
import { documentSource, documentSourceAt, type DocumentSource } from '../../electron/engine/documents/source.ts';
import { operatorsOf } from '../../electron/engine/scan/content.ts';
import { scanPage } from '../../electron/engine/scan/tasks.ts';
import { FAITHFUL, moved, pdfOf, TRUNCATED } from '../detect/figures.ts';
import { hasMaterial, MATERIAL, ROOT } from '../support/files.ts';
import { report } from './report.ts';

type Work = (source: DocumentSource, page: number) => Promise<unknown>;

const scan: Work = (source, page) => scanPage({ source, page, vectorOnly: true });

const readOnly: Work = async (source, number) => {
  const page = await (await openDocument(source)).pdf!.getPage(number);
  await operatorsOf(page);
  page.cleanup();
};

let runs = 0;

/** Milliseconds for every page, and the heap that is left in use with the paper still open. */
async function cost(paper: DocumentSource, work: Work) {
  // A new hash opens the paper afresh, so that no run finds its fonts already parsed.
  const source = { ...paper, sha256: String(runs++) };
  const started = process.cpuUsage();
  const { pages } = await openDocument(source);
  for (let page = 1; page <= pages; page++) await work(source, page);
  const { user, system } = process.cpuUsage(started);
  globalThis.gc?.();
  return { pages, ms: (user + system) / 1000, megabytes: process.memoryUsage().heapUsed / 2 ** 20 };
}

const corpus = join(MATERIAL, 'corpus/papers-vector');
const paths = hasMaterial
  ? readdirSync(corpus).flatMap((name) => (name.endsWith('.pdf') ? join(corpus, name) : []))
  : [join(ROOT, 'resources/example-paper.pdf')];
const papers = paths.map((path) => documentSourceAt(path));
await cost(papers[0], scan);

const total = { pages: 0, alone: 0, scan: 0 };
for (const [i, paper] of papers.entries()) {
  for (const side of i % 2 ? (['alone', 'scan'] as const) : (['scan', 'alone'] as const)) {
    const { pages, ms } = await cost(paper, side === 'scan' ? scan : readOnly);
    total[side] += ms;
    if (side === 'scan') total.pages += pages;
  }
}
report(`pdf.js alone, ${total.pages} pages`, total.alone / total.pages, ' ms a page');
report('vector scan', total.scan / total.pages, ' ms a page');
report('scan against pdf.js alone', total.scan / total.alone, '×', 2);

const figure = FAITHFUL + moved(200, 0, TRUNCATED) + moved(0, 200, TRUNCATED) + moved(200, 200, FAITHFUL);
const [short, long] = await Promise.all(
  [100, 1000].map(async (pages) => documentSource('long.pdf', await pdfOf(Array(pages).fill(figure)))),
);
await cost(short, scan);
const [few, many] = [await cost(short, scan), await cost(long, scan)];
report('1000 pages against 100, time', many.ms / few.ms, '×', 11);
report('1000 pages against 100, heap', many.megabytes / few.megabytes, '×', 1.25);
