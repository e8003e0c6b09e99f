import { decode, encode } from '@msgpack/msgpack';
import { request } from 'node:http';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { serve, type Served } from '../../electron/cli/serve/server.ts';
import { buildIfStale } from '../../electron/launch/build.ts';
import { scratch, truebar } from '../support/files.ts';
import { EXAMPLE_PAPER, LOCKED_PAPER } from '../support/papers.ts';

let served: Served;
let base: URL;

beforeAll(async () => {
  await buildIfStale({ screens: true });
  process.env.TRUEBAR_HOME = scratch();
  served = await serve([EXAMPLE_PAPER], 0);
  base = new URL(served.url);
});
afterAll(() => served.close());

/** `fetch` would tidy the path and overrule the Host. */
function statusOf(path: string, headers = {}, method = 'GET') {
  return new Promise((resolve, reject) => {
    request({ host: base.hostname, port: base.port, path, headers, method }, (response) =>
      resolve(response.resume().statusCode),
    )
      .on('error', reject)
      .end();
  });
}

async function call(method: string, params: unknown) {
  const response = await fetch(new URL('call', base), { method: 'POST', body: encode({ method, params }) });
  return decode(await response.arrayBuffer());
}

describe('truebar serve', () => {
  it('serves the screens on the loopback address, under a strict policy', async () => {
    const response = await fetch(base);
    expect([base.hostname, response.status]).toEqual(['127.0.0.1', 200]);
    expect(response.headers.get('content-security-policy')).toMatch(/^default-src 'none'(?!.*'unsafe-(inline|eval)')/);
  });

  it('refuses a missing or wrong token', async () => {
    const wrong = base.pathname.replace(/\w/, (first) => (first === 'a' ? 'b' : 'a'));
    for (const path of ['/', '/index.html', '/events', wrong]) expect(await statusOf(path), path).toBe(403);
    expect(await statusOf('/call', {}, 'POST')).toBe(403);
  });

  it('refuses a foreign Host or Origin', async () => {
    for (const headers of [
      { host: `other.example:${base.port}` },
      { origin: 'http://other.example' },
      { origin: 'null' },
    ]) {
      expect(await statusOf(base.pathname, headers)).toBe(403);
    }
    expect(await statusOf(base.pathname, { origin: base.origin })).toBe(200);
  });

  it('reaches no file but its screens and those that it was given', async () => {
    for (const path of ['../../package.json', '..%2f..%2fpackage.json', '%2e%2e/node/cli.js', '..\\node\\cli.js']) {
      expect(await statusOf(base.pathname + path), path).toBe(404);
    }
    expect(await call('addPaper', { file: { path: LOCKED_PAPER } })).toMatchObject({
      fault: { message: expect.stringMatching(/not among the files/) },
    });
    expect(await call('addPaper', { file: { path: EXAMPLE_PAPER } })).toMatchObject({ result: { isNew: true } });
  });

  it('survives a request that is no call', async () => {
    expect((await fetch(new URL('call', base), { method: 'POST', body: 'nonsense' })).status).toBe(400);
    expect(await call('startup', {})).toMatchObject({ result: { files: [EXAMPLE_PAPER] } });
  });
});

describe('usage', () => {
  it('lists the commands, and exits 2 on a wrong one', () => {
    expect(truebar('--help')).toMatchObject({ status: 0, stdout: expect.stringMatching(/serve[^]*measure/) });
    expect(truebar('mesure')).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining("'mesure' is neither"),
    });
    expect(truebar('serve', 'gone.pdf')).toMatchObject({ status: 2, stderr: expect.stringContaining('gone.pdf') });
  });
});
