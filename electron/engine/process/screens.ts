import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.wasm': 'application/wasm',
};

const POLICY = [
  "default-src 'none'",
  // pdf.js decodes JPEG 2000 and JBIG2 in WebAssembly.
  "script-src 'self' 'wasm-unsafe-eval'",
  "style-src 'self'",
  "img-src 'self' blob: data:",
  "font-src 'self' data:",
  "connect-src 'self'",
  "worker-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
];

/** Both hosts send these with every file of the screens. */
export const SCREEN_HEADERS: Record<string, string> = {
  'Content-Security-Policy': POLICY.join('; '),
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Referrer-Policy': 'no-referrer',
  'X-Content-Type-Options': 'nosniff',
  'X-DNS-Prefetch-Control': 'off',
};

/** One file of the built screens by its path in a URL, or null. No path leads out of their folder. */
export async function readScreenFile(appRoot: string, path: string): Promise<{ type: string; body: Buffer } | null> {
  const name = path || 'index.html';
  if (!name.split('/').every((part) => /^[\w-][\w.-]*$/.test(part))) return null;
  const body = await readFile(join(appRoot, 'dist/screens', name)).catch(() => null);
  return body && { type: TYPES[extname(name)] ?? 'application/octet-stream', body };
}
