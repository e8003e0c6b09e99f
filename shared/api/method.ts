import * as z from 'zod';

export type Method<Params extends z.ZodType, Result> = { params: Params; answer?: { result: Result } };

/** Declares one call of the engine: `returns<Result>()(schemaOfItsParameters)`. */
export function returns<Result>(): <Params extends z.ZodType>(params: Params) => Method<Params, Result> {
  return (params) => ({ params });
}

export const nothing = z.object({});

/** A file that the user gave: by its path, which the host must have granted, or by its content. */
export const givenFileSchema = z.union([
  z.object({ path: z.string() }),
  z.object({ name: z.string(), bytes: z.custom<Uint8Array>((value) => value instanceof Uint8Array) }),
]);

export type GivenFile = z.infer<typeof givenFileSchema>;

export function nameOfGiven(file: GivenFile): string {
  return ('path' in file ? file.path : file.name).split(/[\\/]/).filter(Boolean).at(-1) ?? '';
}

/** A file for the user to keep. The host asks where. */
export type OutputFile = { name: string; bytes: Uint8Array };
