// The browser host's side of `truebar serve`. Addresses are relative, so they carry the launch's token.
import { decode, decodeMultiStream, encode } from '@msgpack/msgpack';
import type { EngineEvent, Reply } from '../../shared/api/api.ts';
import type { Pick } from '../../shared/api/bridge.ts';
import type { OutputFile } from '../../shared/api/method.ts';

const GONE = 'TrueBar is no longer running. Start it again, and open the address that it prints.';

export async function callOverHttp(method: string, params: unknown): Promise<Reply> {
  const body = encode({ method, params }, { ignoreUndefined: true });
  // Under the page's no-referrer policy, some browsers would send the Origin as "null".
  const response = await fetch('call', { method: 'POST', body, referrerPolicy: 'same-origin' }).catch(() => null);
  if (!response?.ok) return { fault: { name: 'EngineStopped', message: GONE } };
  return decode(await response.arrayBuffer()) as Reply;
}

export async function listenOverHttp(listener: (event: EngineEvent) => void): Promise<void> {
  const { body } = await fetch('events');
  const hear = async (): Promise<void> => {
    if (body) for await (const event of decodeMultiStream(body)) if (event) listener(event as EngineEvent);
  };
  const ended = (): void => listener({ type: 'notice', tone: 'error', text: GONE });
  void hear().then(ended, ended);
}

export function pickUploads({ endings, folder = false }: Pick): Promise<File[]> {
  const accept = endings?.map((ending) => `.${ending}`).join() ?? '';
  const input = Object.assign(document.createElement('input'), {
    type: 'file',
    multiple: true,
    accept,
    webkitdirectory: folder,
  });
  return new Promise((resolve) => {
    input.onchange = input.oncancel = () => resolve([...(input.files ?? [])]);
    input.click();
  });
}

export function download({ name, bytes }: OutputFile): void {
  const href = URL.createObjectURL(new Blob([bytes as Uint8Array<ArrayBuffer>]));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
