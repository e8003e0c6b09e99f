import {
  getDocument,
  GlobalWorkerOptions,
  PDFWorker,
  TextLayer,
  VerbosityLevel,
  type PDFDocumentProxy,
} from 'pdfjs-dist/legacy/build/pdf.mjs';
import workerUrl from 'pdfjs-dist/legacy/build/pdf.worker.min.mjs?url';
import { PasswordError } from '../../shared/errors.ts';
import { LIMITS } from '../../shared/limits.ts';
import type { Paper } from '../../shared/model/paper.ts';
import { mendJpegHeights } from '../../shared/papers/jpeg-heights.ts';
import { call } from '../host/host.ts';
import { askPassword } from '../project/open-files.ts';
import { canvasFor, discard, type PageSize, type PaperDocument, type SizeListener } from './document.ts';

GlobalWorkerOptions.workerSrc = workerUrl;

/** One worker serves every paper, and starts while the first one's bytes are on their way. */
const worker = PDFWorker.create({ verbosity: VerbosityLevel.ERRORS });

const assets = (folder: string): string => new URL(`pdfjs/${folder}/`, document.baseURI).href;

async function load(paper: Paper, entered?: string): Promise<PDFDocumentProxy> {
  const { bytes, password: known } = await call('paperFile', { paperId: paper.id });
  const task = getDocument({
    worker,
    data: mendJpegHeights(new Uint8Array(bytes)),
    password: entered ?? known,
    cMapUrl: assets('cmaps'),
    iccUrl: assets('iccs'),
    standardFontDataUrl: assets('standard_fonts'),
    wasmUrl: assets('wasm'),
    maxImageSize: LIMITS.imagePixels,
    verbosity: VerbosityLevel.ERRORS,
  });
  try {
    const pdf = await task.promise;
    if (entered) await call('unlockPaper', { paperId: paper.id, password: entered });
    return pdf;
  } catch (error) {
    await task.destroy();
    if (!(error instanceof Error && error.name === 'PasswordException')) throw error;
    const reason = entered
      ? `That password does not open ${paper.file?.name}.`
      : `${paper.file?.name} is protected by a password.`;
    const next = await askPassword(reason);
    if (next === null) throw new PasswordError(reason);
    return load(paper, next);
  }
}

export async function openPdf(paper: Paper, onSizes: SizeListener): Promise<PaperDocument> {
  const pdf = await load(paper);
  const sizeOf = async (page: number): Promise<PageSize> => {
    const { width, height } = (await pdf.getPage(page)).getViewport({ scale: 1 });
    return { width, height };
  };
  const first = await sizeOf(1);
  const guesses = Array<PageSize>(pdf.numPages).fill(first);
  onSizes(guesses);
  void Promise.all(guesses.map((_, i) => sizeOf(i + 1).catch(() => first))).then((sizes) => {
    if (sizes.some(({ width, height }) => width !== first.width || height !== first.height)) onSizes(sizes);
  });

  return {
    unit: 96 / 72,
    pixelSize: 0,
    async render(number, box, scale, signal) {
      const page = await pdf.getPage(number);
      signal.throwIfAborted();
      const canvas = canvasFor(box, scale);
      const task = page.render({
        canvas,
        viewport: page.getViewport({ scale, offsetX: -box[0] * scale, offsetY: -box[1] * scale }),
      });
      const cancel = (): void => task.cancel();
      signal.addEventListener('abort', cancel);
      try {
        await task.promise;
        return canvas;
      } catch (error) {
        discard(canvas);
        throw error;
      } finally {
        signal.removeEventListener('abort', cancel);
      }
    },
    async textOf(number) {
      const { items } = await (await pdf.getPage(number)).getTextContent();
      return items.map((item) => ('str' in item ? item.str : ''));
    },
    async showText(number, container) {
      const page = await pdf.getPage(number);
      const viewport = page.getViewport({ scale: 1 });
      container.style.setProperty('--user-unit', String(viewport.userUnit));
      await new TextLayer({ container, viewport, textContentSource: await page.getTextContent() }).render();
    },
    release: (number) =>
      void (
        pdf.loadingTask.destroyed ||
        pdf.getPage(number).then(
          (page) => page.cleanup(),
          () => {},
        )
      ),
    close: () => void pdf.loadingTask.destroy(),
  };
}
