import { createCanvas } from '@napi-rs/canvas';
import { createTar } from 'nanotar';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { PDFDocument } from 'pdf-lib';
import { afterAll } from 'vitest';
import { selectGraphs } from '../../electron/engine/export/graphs.ts';
import { gather } from '../../electron/engine/import/gather.ts';
import { runImport } from '../../electron/engine/import/run.ts';
import { Project } from '../../electron/engine/project/project.ts';
import { WorkerPool } from '../../electron/engine/workers/pool.ts';
import { scratch } from '../support/files.ts';

export const pool = new WorkerPool({ size: 1 });
afterAll(() => pool.close());

export const newProject = () => Project.create(join(scratch(), 'study.truebar'));
export const graphsIn = (project: Project) => selectGraphs(project.records, {});
export const papersIn = (project: Project) => [...project.records.paper.values()];

export function folderOf(files: Record<string, string | Uint8Array>) {
  const folder = scratch();
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

export function importPaths(project: Project, paths: string[], options = {}) {
  const { signal } = new AbortController();
  const job = { pool, signal, project, options, annotator: 'A', offersChoices: false };
  return runImport(gather(paths.map((path) => ({ path }))), { ...job, progress() {}, createProject: () => project });
}

/** Imports the files as if each were named. */
export function importFiles(project: Project, files: Record<string, string | Uint8Array>, options = {}) {
  const folder = folderOf(files);
  return importPaths(
    project,
    Object.keys(files).map((name) => join(folder, name)),
    options,
  );
}

export async function pdfWith(text: string, pages = 1) {
  const pdf = await PDFDocument.create({ updateMetadata: false });
  for (let page = 0; page < pages; page++) pdf.addPage().drawText(text, { x: 50, y: 700, size: 10 });
  return pdf.save();
}

export const PNG = createCanvas(400, 400).toBuffer('image/png');

/** Bars at the given heights in pixels, on an axis from `low` at y = 300 to `high` at y = 100. */
export function wpdJson(heights: number[], low = '0', high = '100', axes = {}) {
  const calibrationPoints = [
    { px: 50, py: 300, dy: low },
    { px: 53, py: 100, dy: high },
  ];
  const data = heights.map((height, i) => ({ x: 100 + 60 * i, y: 300 - height, metadata: { label: `Bar${i}` } }));
  return JSON.stringify({
    version: [4, 2],
    axesColl: [{ name: 'Bar', type: 'BarAxes', isLog: false, isRotated: false, calibrationPoints, ...axes }],
    datasetColl: [{ name: 'Default Dataset', axesName: 'Bar', metadataKeys: ['label'], data }],
  });
}

export function wpdTar(json: string, files: Record<string, Uint8Array> = { 'image.png': PNG }) {
  const members = Object.entries({ 'info.json': '{}', 'wpd.json': json, ...files });
  return createTar(members.map(([name, data]) => ({ name: `project/${name}`, data })));
}
