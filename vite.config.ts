import react from '@vitejs/plugin-react';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig, type Plugin } from 'vite';

const PDFJS = join(import.meta.dirname, 'node_modules/pdfjs-dist');

/** pdf.js's fonts, character maps, colour profile and image decoders, under `pdfjs/`. Its script engine stays out. */
function pdfjsAssets(): Plugin {
  const names = ['cmaps', 'iccs', 'standard_fonts', 'wasm']
    .flatMap((folder) => readdirSync(join(PDFJS, folder)).map((name) => `${folder}/${name}`))
    .filter((name) => !/quickjs/i.test(name));
  return {
    name: 'pdfjs-assets',
    generateBundle() {
      for (const name of names)
        this.emitFile({ type: 'asset', fileName: `pdfjs/${name}`, source: readFileSync(join(PDFJS, name)) });
    },
    configureServer(server) {
      server.middlewares.use((request, response, next) => {
        const name = names.find((each) => request.url?.endsWith(`/pdfjs/${each}`));
        return name ? response.end(readFileSync(join(PDFJS, name))) : next();
      });
    },
  };
}

export default defineConfig({
  root: join(import.meta.dirname, 'renderer'),
  base: './',
  plugins: [react(), pdfjsAssets()],
  build: {
    outDir: '../dist/screens',
    emptyOutDir: true,
    target: ['chrome130', 'firefox128', 'safari18'],
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 2000,
    reportCompressedSize: false,
  },
});
