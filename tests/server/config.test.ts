import { createHmac } from 'node:crypto';
import { afterEach, expect, test, vi } from 'vitest';
import { loadConfig, parseConfig } from '../../src/net/config.ts';
import { PUBLIC_NOSTR_RELAYS, PUBLIC_STUN_SERVERS } from '../../src/net/public-services.ts';
import { dial } from './pages.ts';
import { serve } from './serve.ts';

afterEach(() => void vi.unstubAllGlobals());

function loadFrom(baseURI: string) {
  vi.stubGlobal('document', { baseURI });
  return loadConfig();
}

test("a page reads its server's config.json", async () => {
  const { url, port } = await serve({ stun: ['stun:127.0.0.1:1'] });
  expect(await loadFrom(`${url}?room=abc`)).toEqual({
    signalling: [`ws://127.0.0.1:${port}/signal`],
    relay: `ws://127.0.0.1:${port}/relay`,
    iceServers: [{ urls: ['stun:127.0.0.1:1'] }],
    iceTransportPolicy: 'all',
    nostr: [],
    address: null,
    error: null,
    hostTime: expect.closeTo(Date.now(), -5),
  });
});

test('without the relay, none is named and none answers', async () => {
  const { url } = await serve({ relay: false });
  expect(await loadFrom(url)).toMatchObject({ relay: null, error: null });
  await expect(dial(url, 'relay')).rejects.toThrow('404 No such WebSocket.');
});

test('TURN credentials last a day, and the secret stays on the server', async () => {
  const { url, get } = await serve({ turn: { urls: ['turn:127.0.0.1:1'], secret: 'hush', only: true } });
  const { iceServers, iceTransportPolicy } = await loadFrom(url);
  const { username = '', credential } = iceServers[0]!;
  expect(iceTransportPolicy).toBe('relay');
  expect((parseInt(username) - Date.now() / 1000) / 3600).toBeCloseTo(24, 0);
  expect(credential).toBe(createHmac('sha1', 'hush').update(username).digest('base64'));
  expect((await get('/config.json')).text).not.toContain('hush');
});

const PUBLIC = {
  signalling: [],
  nostr: PUBLIC_NOSTR_RELAYS,
  iceServers: [{ urls: PUBLIC_STUN_SERVERS }],
  error: null,
};

test('with no file, a page takes the public services', async () => {
  const { url } = await serve();
  expect(await loadFrom(`${url}elsewhere/`)).toMatchObject(PUBLIC);
  expect(await loadFrom('file:///home/omi.html')).toMatchObject(PUBLIC);
  expect(parseConfig('<!doctype html>', BASE)).toMatchObject(PUBLIC);
});

test('a server that is down is named as the cause, and the public services do not stand in for it', async () => {
  const { url, close } = await serve();
  await close();
  const error = 'config.json could not be fetched: the server did not answer.';
  expect(await loadFrom(url)).toMatchObject({ nostr: [], iceServers: [], error });
});

test('a server names Nostr relays, and lets its pages reach them, only when told to', async () => {
  const [plain, named] = [await serve(), await serve({ nostr: ['wss://relay.test/inbox'] })];
  const sockets = async ({ get }) =>
    /connect-src[^;]*/.exec((await get('/')).headers['content-security-policy'])[0];
  expect(await sockets(plain)).toBe(
    `connect-src 'self' ws://127.0.0.1:${plain.port} wss://127.0.0.1:${plain.port}`,
  );
  expect(await sockets(named)).toMatch(/ wss:\/\/relay\.test$/);
  expect(await loadFrom(named.url)).toMatchObject({ nostr: ['wss://relay.test/inbox'], iceServers: [] });
});

test('"nostr" is enough by itself, and can stand beside the rest', () => {
  const nostr = ['wss://relay.test/'];
  expect(parseConfig(JSON.stringify({ nostr }), BASE)).toMatchObject({ ...PUBLIC, nostr });
  const all = { nostr, signalling: ['wss://s.test/'], relay: 'wss://r.test/', iceServers: [] };
  expect(parseConfig(JSON.stringify(all), BASE)).toMatchObject(all);
});

const BASE = new URL('https://pages.test/omi/config.json');

test('a file written by hand may be relative, and brief', () => {
  const text = '{"signaling": "https://s.test", "relay": "relay", "iceServers": ["stun:s.test:3478"]}';
  expect(parseConfig(text, BASE)).toMatchObject({
    signalling: ['wss://s.test/'],
    relay: 'wss://pages.test/omi/relay',
    iceServers: [{ urls: ['stun:s.test:3478'] }],
    error: null,
  });
});

test.each([
  ['{"signalling": [],}', 'is not valid JSON'],
  ['', 'is not valid JSON'],
  ['[]', 'must hold one JSON object'],
  ['{}', 'names neither "signalling" nor a "relay"'],
  ['{"nostr": []}', 'names neither'],
  ['{"nostr": ["ws://r.test"]}', 'has ws://r.test/ in "nostr", but a page on https can only use wss://'],
  ['{"version": 2}', 'has "version" 2, but this page reads version 1'],
  ['{"signalling": [7]}', 'has 7 in "signalling", which is not a web address'],
  ['{"relay": "ftp://r.test"}', 'has "ftp://r.test" in "relay", which is not a web address'],
  ['{"relay": "ws://r.test"}', 'has ws://r.test/ in "relay", but a page on https can only use wss://'],
  ['{"relay": "r", "iceServers": ["s.test"]}', 'has "s.test" in "iceServers", which is not a stun: or turn:'],
  ['{"relay": "r", "iceServers": ["stun:s.test:port"]}', 'has "stun:s.test:port" in "iceServers"'],
  ['{"relay": "r", "iceServers": [{"url": "stun:s"}]}', 'has an entry with no "urls" in "iceServers"'],
  ['{"relay": "r", "iceServers": [{"urls": "turn:t"}]}', 'has a TURN server with no "username"'],
  ['{"relay": "r", "iceTransportPolicy": "turn"}', 'must have "all" or "relay"'],
  ['{"relay": "r", "address": "home"}', 'has "home" in "address"'],
])('%s %s', (text, cause) => {
  expect(parseConfig(text, BASE)).toMatchObject({
    signalling: [],
    relay: null,
    error: expect.stringContaining(`config.json ${cause}`),
  });
});
