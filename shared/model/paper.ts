import { z } from 'zod';
import { derivedId } from './ids.ts';

export const MEDIA_TYPES = ['application/pdf', 'image/png', 'image/jpeg', 'image/tiff', 'image/webp'] as const;
export type MediaType = (typeof MEDIA_TYPES)[number];

const paperFileSchema = z.object({
  sha256: z.string().regex(/^[0-9a-f]{64}$/),
  name: z.string(),
  mediaType: z.enum(MEDIA_TYPES),
  pages: z.int().min(1),
});

/** Text fields are empty where unknown. */
export const paperSchema = z.object({
  id: z.uuid(),
  /** Null for an article known only by its citation. */
  file: paperFileSchema.nullable(),
  title: z.string(),
  doi: z.string(),
  journal: z.string(),
  year: z.int().nullable(),
  authors: z.array(z.string()),
});

export type PaperFile = z.infer<typeof paperFileSchema>;
export type Paper = z.infer<typeof paperSchema>;
export type Citation = Omit<Paper, 'id' | 'file'>;

export function emptyCitation(): Citation {
  return { title: '', doi: '', journal: '', year: null, authors: [] };
}

/** The same file is the same paper in every project, so that projects merge. */
export function paperIdOf(sha256: string): string {
  return derivedId('paper', sha256);
}

export function paperName(paper: Paper): string {
  return paper.title || paper.file?.name || paper.doi || 'Untitled';
}
