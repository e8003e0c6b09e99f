/** A fault in what the user gave or asked for. Its message is shown as it is, so it names the file and the cause. */
export class InputError extends Error {
  override name = 'InputError';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
