import type { EngineEvent, Reply } from '../../../shared/api/api.ts';

/** Only hosts send these. A window's requests arrive as `call`, so it cannot grant itself a path. */
export type ToEngine =
  | { type: 'call'; id: number; method: unknown; params: unknown }
  | { type: 'grant'; paths: string[]; toOpen?: boolean }
  | { type: 'stop' };

export type FromEngine = { type: 'ready' } | { type: 'reply'; id: number; reply: Reply } | { type: 'event'; event: EngineEvent };
