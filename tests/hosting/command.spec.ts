import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { freePort } from '../browser/support/daemon.ts';
import { OMI, plainEnvironment, ROOT } from '../browser/support/server.ts';
import { dial, frames, relayed, updateOf } from '../server/pages.ts';
import { expect, test } from './fixtures.ts';

function omi(...args: string[]) {
  const options = { encoding: 'utf8', env: plainEnvironment(), timeout: 60_000 } as const;
  const { status, stdout, stderr } = spawnSync(OMI[0], [OMI[1], ...args], options);
  return { status, stdout, stderr };
}

test('omi lists its commands, and each has help and one line for bad usage', () => {
  const { version } = JSON.parse(readFileSync(`${ROOT}package.json`, 'utf8'));
  expect(omi('--version').stdout).toBe(`${version}\n`);
  const commands = omi('--help').stdout.match(/(?<=^ {2})\w+/gm)!;
  expect(commands.toSorted()).toEqual(['arena', 'bot', 'inspect', 'serve']);
  for (const command of commands) {
    expect(omi(command, '--help')).toEqual({
      status: 0,
      stdout: expect.stringContaining(`omi ${command}`),
      stderr: '',
    });
    expect(omi(command, '--no\nsuch')).toEqual({
      status: 2,
      stdout: '',
      stderr: `omi ${command}: unknown flag --no such (see omi ${command} --help)\n`,
    });
  }
  expect(omi('toString')).toMatchObject({
    status: 2,
    stderr: 'omi: unknown command "toString" (see omi --help)\n',
  });
});

test('plain omi serves, takes its port from the environment, and prints where it is', async ({ run }) => {
  const port = await freePort();
  const env = { ...plainEnvironment(), PORT: String(port), OMI_STUN: 'none' };
  const { output } = await run(OMI, /Network: .*\n/, { env });
  const [local, network] = output.match(/http:\S+/g)!;
  expect(local).toBe(`http://localhost:${port}/`);
  const config = async (base: string) => (await fetch(`${base}config.json`)).json();
  expect(await config(local)).toMatchObject({ address: new URL(network).origin, iceServers: [] });
  // Only a visitor at this machine is told its address on the network.
  expect(await config(network)).toMatchObject({ address: null });
});

test('what stops the server from starting gets one helpful line', ({ server, scratch }) => {
  const file = join(scratch, 'file');
  writeFileSync(file, '');
  const failures = [
    [
      ['--port', `${server.port}`],
      `port ${server.port} is in use. Stop what is using it, or pick another: --port`,
    ],
    [['--port', '0', '--host', '192.0.2.1'], 'cannot listen on "192.0.2.1"'],
    [['--port', '0', '--data', file], `cannot keep rooms in ${file}`],
  ] as const;
  for (const [flags, line] of failures) {
    const { status, stderr } = omi('serve', '--stun', 'none', ...flags);
    expect([status, ...stderr.split('\n')]).toEqual([1, expect.stringContaining(line), '']);
  }
});

for (const signal of ['SIGTERM', 'SIGINT'] as const) {
  test(`${signal} stops it cleanly, whoever is connected, and no room was logged`, async ({ server }) => {
    await fetch(`${server.url}?room=private-room`);
    const [page, frozen, rude] = await Promise.all([0, 1, 2].map(() => dial(server.url, 'relay')));
    for (const { socket } of [page, frozen, rude]) socket.send(frames.hello('private-room'));
    rude.socket.send(frames.update('private-room', Uint8Array.of(9)));
    await rude.closed;
    frozen.socket.pause();
    connect(server.port, '127.0.0.1')
      .on('error', () => undefined)
      .write('GET /?room=private-room HTTP/1.1\r\n');

    expect(await server.kill(signal)).toBe(0);
    expect(await page.closed).toBe('1001 The server is shutting down.');
    expect(server.output).toMatch(/Malformed message.\nOmi has stopped.\n$/);
    expect(server.output).not.toContain('private-room');
    frozen.socket.terminate();
  });
}

test('npm start passes its flags on, and stopping npm stops the server', async ({ run }) => {
  const flags = ['--port', String(await freePort()), '--stun', 'none'];
  const npm = await run(['npm', 'start', '--', ...flags], /Local: .*\n/, {
    cwd: ROOT,
    env: plainEnvironment(),
  });
  await npm.kill('SIGTERM');
  expect(npm.output).toContain(`http://localhost:${flags[1]}/`);
  expect(npm.output).toContain('Omi has stopped.');
});

test('with --data, an update that was acknowledged outlives a kill', async ({ serve, scratch }) => {
  const server = await serve(['--data', scratch]);
  const writer = await dial(server.url, 'relay');
  writer.socket.send(frames.update('room', updateOf({ card: 'AS' })));
  await expect.poll(() => writer.heard.length).toBe(1);
  await server.restart();
  const reader = relayed(server.url, 'room');
  await expect.poll(() => reader.map.toJSON()).toEqual({ card: 'AS' });
  reader.close();
});
