import { expect, test } from 'vitest';
import { readServeFlags, SERVE_HELP } from '../../src/cli/serve-flags.ts';
import { UsageError } from '../../src/cli/usage.ts';

const read = (line: string, env = {}) => readServeFlags(line.split(' ').filter(Boolean), env)!;

test('with no flags: every interface, public STUN, the relay on, rooms in memory', () => {
  expect(read('')).toMatchObject({
    port: 3000,
    host: undefined,
    options: { relay: true, data: null, redis: null, turn: null, trustProxy: false },
  });
  expect(read('').options.stun).toContainEqual(expect.stringMatching(/^stun:/));
  expect(read('--stun none').options.stun).toEqual([]);
  expect(read('--no-relay').options.relay).toBe(false);
  expect(read('', { OMI_NO_RELAY: 'true' }).options.relay).toBe(false);
  expect(read('--help')).toBeNull();
});

test('every flag has a twin in the environment, and overrides it', () => {
  const flags =
    `--port 81 --host ::1 --nostr wss://n.test --stun stun:a:1 --stun stun:b --turn turns:c:2?transport=tcp --turn-secret s
    --turn-only --data d --data-days 2 --redis redis://r --trust-proxy --max-connections 3 --max-per-address 4
    --max-rooms 5`.replaceAll('\n', '');
  const env = {
    PORT: '81',
    HOST: '::1',
    OMI_STUN: 'stun:a:1, stun:b',
    OMI_NOSTR: 'wss://n.test',
    OMI_TURN: 'turns:c:2?transport=tcp',
    OMI_TURN_SECRET: 's',
    OMI_TURN_ONLY: '1',
    OMI_NO_RELAY: '0',
    OMI_DATA: 'd',
    OMI_DATA_DAYS: '2',
    OMI_REDIS: 'redis://r',
    OMI_TRUST_PROXY: 'yes',
    OMI_MAX_CONNECTIONS: '3',
    OMI_MAX_PER_ADDRESS: '4',
    OMI_MAX_ROOMS: '5',
  };
  const wanted = {
    port: 81,
    host: '::1',
    options: {
      stun: ['stun:a:1', 'stun:b'],
      nostr: ['wss://n.test'],
      turn: { urls: ['turns:c:2?transport=tcp'], secret: 's', only: true },
      relay: true,
      data: { directory: 'd', days: 2 },
      redis: 'redis://r',
      trustProxy: true,
      limits: { connections: 3, connectionsPerAddress: 4, rooms: 5 },
    },
  };
  expect(SERVE_HELP.match(/^ {2}--/gm)).toHaveLength(Object.keys(env).length);
  expect(read(flags)).toMatchObject(wanted);
  expect(read('', env)).toMatchObject(wanted);
  expect(read('--port 82 --stun none', env)).toMatchObject({ port: 82, options: { stun: [] } });
  expect(read('', { PORT: '' }).port).toBe(3000);
});

test.each([
  ['--prot 1', {}, 'unknown flag --prot'],
  ['--constructor', {}, 'unknown flag --constructor'],
  ['now', {}, 'unexpected argument "now"'],
  ['--port', {}, '--port needs a value'],
  ['--port --no-relay', {}, '--port needs a value'],
  ['--port -1', {}, '--port cannot be -1'],
  ['--port 65536', {}, '--port must be a whole number from 0 to 65535, not "65536"'],
  ['--data=', {}, '--data needs a value'],
  ['--no-relay=1', {}, '--no-relay takes no value'],
  ['', { PORT: 'http' }, 'PORT must be a whole number from 0 to 65535, not "http"'],
  ['', { OMI_TRUST_PROXY: 'maybe' }, 'OMI_TRUST_PROXY must be 1 or 0, not "maybe"'],
  ['--nostr r.test', {}, '--nostr must look like wss://relay.example.org, not "r.test"'],
  [
    '',
    { OMI_NOSTR: 'wss://r.test;x' },
    'OMI_NOSTR must look like wss://relay.example.org, not "wss://r.test;x"',
  ],
  ['--stun a.test', {}, '--stun must look like stun:example.org:3478, not "a.test"'],
  ['--stun stun:a:70000', {}, '--stun must look like stun:example.org:3478, not "stun:a:70000"'],
  ['--turn turn://a', {}, '--turn must look like turn:example.org:3478, not "turn://a"'],
  ['--turn turn:a', {}, '--turn needs --turn-secret'],
  ['--turn-secret s', {}, '--turn-secret needs --turn'],
  ['--turn-only', {}, '--turn-only needs --turn'],
  ['--data d --no-relay', {}, "--data keeps the relay's rooms, but the relay is off"],
  ['--data-days 3', {}, '--data-days needs --data'],
  ['--redis :password@r', {}, '--redis must look like redis://example.org:6379'],
])('"%s" with %j is refused: %s', (line, env, message) => {
  expect(() => read(line, env)).toThrow(new UsageError(message));
});

test('no Nostr relay is used unless one is named', () => {
  expect(read('').options.nostr).toEqual([]);
  expect(read('--nostr wss://a.test --nostr ws://b.test:7').options.nostr).toEqual([
    'wss://a.test',
    'ws://b.test:7',
  ]);
});
