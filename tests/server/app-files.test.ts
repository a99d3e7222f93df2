import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { SCRIPT, serve } from './serve.ts';

const ASSET = '/assets/index-a1b2c3.js';

test.each([
  ['gzip, deflate, br, zstd', 'br', brotliDecompressSync],
  ['gzip, deflate', 'gzip', gunzipSync],
  ['br;q=0, GZIP;q=0.5', 'gzip', gunzipSync],
  ['identity', undefined, (body: Buffer) => body],
])('a browser that accepts "%s" gets %s', async (accepted, encoding, decode) => {
  const { headers, body } = await (await serve()).get(ASSET, { 'Accept-Encoding': accepted });
  expect(headers['content-encoding']).toBe(encoding);
  expect(headers).toMatchObject({
    vary: 'Accept-Encoding',
    'content-type': 'text/javascript; charset=utf-8',
  });
  expect(decode(body).toString()).toBe(SCRIPT);
  expect(body.length < SCRIPT.length / 10).toBe(encoding !== undefined);
});

test('hashed files are cached for good, and the rest are checked each time', async () => {
  const { get } = await serve();
  expect((await get(ASSET)).headers['cache-control']).toBe('public, max-age=31536000, immutable');
  for (const path of ['/', '/?room=abc', '/index.html', '/sw.js', '/card.png']) {
    const { status, headers } = await get(path);
    expect([status, headers['cache-control']]).toEqual([200, 'no-cache']);
    expect(await get(path, { 'If-None-Match': headers.etag })).toMatchObject({ status: 304, text: '' });
    expect((await get(path, { 'If-None-Match': 'W/"other"' })).status).toBe(200);
  }
  for (const path of ['/config.json', '/healthz', '/assets/gone-123.js']) {
    expect((await get(path)).headers['cache-control']).toBe('no-store');
  }
});

test('the page may run only its own scripts, reach only its own server, and send no referrer', async () => {
  const { headers } = await (await serve()).get('/', { Host: 'omi.test:8000' });
  expect(headers).toMatchObject({ 'referrer-policy': 'no-referrer', 'x-content-type-options': 'nosniff' });
  expect(String(headers['content-security-policy']).split('; ')).toEqual(
    expect.arrayContaining([
      "default-src 'none'",
      "script-src 'self'",
      "connect-src 'self' ws://omi.test:8000 wss://omi.test:8000",
      "frame-ancestors 'none'",
    ]),
  );
});

test.each([
  '/../outside.txt',
  '/%2e%2e/outside.txt',
  '/..%2foutside.txt',
  '/.secret',
  '/assets',
  '/%',
  '/%00',
  '//',
])('%s is not found', async (path) =>
  expect(await (await serve()).get(path)).toMatchObject({ status: 404, text: 'Not found.\n' }),
);

test('HEAD has no body, other methods are refused, and a WebSocket route explains itself', async () => {
  const { get } = await serve();
  const head = await get(ASSET, {}, { method: 'HEAD' });
  expect(head).toMatchObject({ status: 200, text: '', headers: { 'content-length': String(SCRIPT.length) } });
  expect(await get('/', {}, { method: 'POST' })).toMatchObject({
    status: 405,
    headers: { allow: 'GET, HEAD' },
  });
  expect(await get('/relay')).toMatchObject({ status: 426, text: expect.stringContaining('Upgrade header') });
});

const PROXIED = {
  Host: 'inside:3000',
  'X-Forwarded-Host': 'omi.test',
  'X-Forwarded-Proto': 'https',
  'X-Forwarded-Prefix': '/games/omi',
};

test.each([
  [false, { Host: '192.168.1.5:3000' }, 'http://192.168.1.5:3000/card.png'],
  [false, PROXIED, 'http://inside:3000/card.png'],
  [true, PROXIED, 'https://omi.test/games/omi/card.png'],
  [true, { ...PROXIED, 'X-Forwarded-Prefix': '/"><b>' }, 'https://omi.test/card.png'],
  [true, { ...PROXIED, 'X-Forwarded-Prefix': '//other.test' }, 'https://omi.test/card.png'],
  [false, { Host: 'a"><script>' }, './card.png'],
  [false, { Host: 'a; script-src *' }, './card.png'],
  [false, { Host: 'a:99999' }, './card.png'],
])("trusting a proxy: %s, with %j, a link's picture is %s", async (trustProxy, sent, picture) => {
  const { text, headers } = await (await serve({ trustProxy })).get('/', sent);
  expect(text).toBe(`<!doctype html><meta content="${picture}" property="og:image" /><title>Omi</title>`);
  expect(headers['content-security-policy']).not.toMatch(/[*<]/);
});
