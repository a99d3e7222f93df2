import { createHmac } from 'node:crypto';
import { afterEach, expect, test, vi } from 'vitest';
import { loadConfig, parseConfig } from '../../src/net/config.ts';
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
    address: null,
    error: null,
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

test('a file that is missing, or a server that is down, is named as the cause', async () => {
  const { url, close } = await serve();
  expect((await loadFrom(`${url}elsewhere/`)).error).toBe('config.json was not found.');
  await close();
  expect((await loadFrom(url)).error).toBe('config.json could not be fetched: the server did not answer.');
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
  ['<!doctype html>', 'was not found: a web page came in its place'],
  ['[]', 'must hold one JSON object'],
  ['{}', 'names neither "signalling" nor a "relay"'],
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
