import { mkdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { foundGraphJson, type FoundGraphJson } from '../../shared/analysis/found-json.ts';
import { VERDICT_NAMES } from '../../shared/analysis/sentence.ts';
import { InputError } from '../../shared/errors.ts';
import { settingsOf } from '../../shared/model/records.ts';
import { count, formatNumber } from '../../shared/text/numbers.ts';
import { fileFault } from '../engine/file-faults.ts';
import type { Project } from '../engine/project/project.ts';
import { listPapers, scanFiles, type ScannedFile } from '../engine/scan/scan-files.ts';
import type { PageResult } from '../engine/scan/tasks.ts';
import { WorkerPool } from '../engine/workers/pool.ts';
import { EXIT_BAD_INPUT, EXIT_FINDINGS, printable, printJson, printTable } from './output.ts';
import { Progress } from './progress.ts';

export type Shard = { index: number; count: number };

export type ScanCommandOptions = {
  json?: boolean;
  project?: string;
  link?: boolean;
  rescan?: boolean;
  shard?: Shard;
  jobs?: number;
  password?: string;
  vectorOnly?: boolean;
  debug?: string;
};

type FileJson = Omit<ScannedFile, 'readings'> & { graphs: FoundGraphJson[] };

function writeStages(folder: string, name: string, page: number, stages: PageResult['debug']): void {
  try {
    mkdirSync(folder, { recursive: true });
    for (const { stage, png } of stages) writeFileSync(join(folder, `${name}-p${page}-${stage}.png`), png);
  } catch (error) {
    const fault = fileFault(folder, error, 'written');
    throw fault instanceof InputError ? fault : new InputError(`${folder} could not be used as a folder.`);
  }
}

function axisInWords({ form, scale, baseline, broken }: FoundGraphJson): string {
  if (form !== 'bars') return `none (${form})`;
  return scale ? `${scale} from ${formatNumber(baseline)}${broken ? ', broken' : ''}` : 'not read';
}

function printGraphs(files: FileJson[]): void {
  const rows = files.flatMap(({ path, graphs }) =>
    graphs.map((graph) => {
      const { page, figure, bars, metrics, mistakes, confidence } = graph;
      const lieFactor = metrics.lieFactor ? String(Number(metrics.lieFactor.median.toPrecision(3))) : '–';
      const verdict = VERDICT_NAMES[metrics.verdict];
      return [
        path,
        String(page),
        figure,
        String(bars.length),
        axisInWords(graph),
        verdict,
        lieFactor,
        mistakes.join(', '),
        confidence.toFixed(2),
      ];
    }),
  );
  if (rows.length)
    printTable(['File', 'Page', 'Figure', 'Bars', 'Axis', 'Verdict', 'Median L', 'Mistakes', 'Confidence'], rows);
}

/** One line for each graph that has a mistake or could not be checked, as a compiler would print it. */
function printProblems(files: FileJson[]): void {
  for (const { path, graphs } of files) {
    for (const { page, figure, mistakes, sentence, metrics, scale } of graphs) {
      const place = [path, `page ${page}`, figure].filter(Boolean).join(', ');
      if (mistakes.length) console.log(printable(`${place}: ${mistakes.join(', ')}: ${sentence}`));
      else if (!scale && metrics.verdict === 'unmeasurable')
        console.log(printable(`${place}: not checked: its axis could not be read.`));
    }
  }
}

function summaryOf(files: FileJson[]): string {
  const graphs = files.flatMap((file) => file.graphs);
  const pages = files.reduce((total, file) => total + (file.pages ?? 0), 0);
  const mistaken = graphs.filter(({ mistakes }) => mistakes.length).length;
  const failed = files.filter(({ error }) => error).length;
  const found = `${count(files.length, 'file')}, ${count(pages, 'page')}: ${count(graphs.length, 'graph')}, ${mistaken} with a mistake.`;
  return failed ? `${found} ${count(failed, 'file')} could not be read in full.` : found;
}

async function scanWithProgress(
  paths: string[],
  options: ScanCommandOptions,
  project: Project | undefined,
): Promise<ScannedFile[]> {
  const { debug, jobs, link, rescan, password, vectorOnly } = options;
  const pool = new WorkerPool({ size: jobs });
  const progress = new Progress();
  const done = { files: 0, pages: 0 };
  const isUnique = (path: string): boolean => paths.filter((other) => basename(other) === basename(path)).length === 1;
  try {
    return await scanFiles(pool, paths, {
      ...{ project, link, rescan, password, vectorOnly, debug: Boolean(debug) },
      onPage(path, page, result) {
        if (debug)
          writeStages(
            debug,
            isUnique(path) ? basename(path) : `${paths.indexOf(path) + 1}-${basename(path)}`,
            page,
            result.debug,
          );
        progress.show(
          `${done.files} of ${count(paths.length, 'file')} done, ${count(++done.pages, 'page')} scanned: ${basename(path)}`,
        );
      },
      onFile({ error }) {
        done.files++;
        if (error) progress.note(`truebar: ${error}`);
      },
    });
  } finally {
    progress.clear();
    await pool.close();
  }
}

export async function runScan(given: string[], options: ScanCommandOptions, isCheck: boolean): Promise<void> {
  const { shard = { index: 1, count: 1 } } = options;
  if (!options.project && (options.link || options.rescan)) throw new InputError('--link and --rescan need --project.');
  if (options.project && options.vectorOnly) {
    throw new InputError('--vector-only cannot be used with --project, which would record the pages as fully scanned.');
  }
  const all = listPapers(given);
  if (!all.length) throw new InputError(`There are no PDFs or images in ${given.join(', ')}.`);
  const paths = all.filter((_, i) => i % shard.count === shard.index - 1);

  const project = options.project
    ? (await import('../engine/project/project.ts')).Project.openOrCreate(options.project)
    : undefined;
  const tolerance = project && settingsOf(project.records).tolerance;
  const scanned = await scanWithProgress(paths, options, project).finally(() => project?.close());
  const files = scanned.map(({ readings, ...file }) => ({
    ...file,
    graphs: readings.map((reading) => foundGraphJson(reading, tolerance)),
  }));

  if (options.json) printJson({ files });
  else (isCheck ? printProblems : printGraphs)(files);
  console.error(summaryOf(files));
  if (files.some(({ error }) => error)) process.exitCode = EXIT_BAD_INPUT;
  else if (isCheck && files.some(({ graphs }) => graphs.some(({ mistakes }) => mistakes.length)))
    process.exitCode = EXIT_FINDINGS;
}
