import { expect, type Player, test } from './fixtures.ts';

async function expectVerdicts(player: Player, verdicts: Record<string, string>) {
  await player.open();
  await player.button('Settings').click();
  await player.page.getByText('Check connection').click();
  const rows = player.page.locator('omi-connection-check').getByRole('listitem');
  const wanted = Object.entries(verdicts).map(
    ([name, verdict]) => new RegExp(`^\\s*${name}[^]*${verdict}\\s*$`),
  );
  await expect(rows).toHaveText(wanted);
}

test('the connection check finds all four services working', async ({ coturn, serve, newPlayer }) => {
  const { address, secret } = coturn;
  const { url } = await serve([
    '--stun',
    `stun:${address}`,
    '--turn',
    `turn:${address}`,
    '--turn-secret',
    secret,
  ]);
  const player = await newPlayer({ base: url });
  await expectVerdicts(player, { Signalling: 'Works', STUN: 'Works', TURN: 'Works', Relay: 'Works' });
});

test('it tells a wrong TURN secret from a working STUN server', async ({ coturn, serve, newPlayer }) => {
  const { address } = coturn;
  const { url } = await serve([
    '--stun',
    `stun:${address}`,
    '--turn',
    `turn:${address}`,
    '--turn-secret',
    'wrong',
  ]);
  const player = await newPlayer({ base: url });
  await expectVerdicts(player, { Signalling: 'Works', STUN: 'Works', TURN: 'Fails', Relay: 'Works' });
});

test('it tells what is not offered from what does not answer', async ({ serve, newPlayer }) => {
  const { url, port } = await serve(['--no-relay']);
  const player = await newPlayer({ base: url, serviceWorkers: 'block' });
  const off = 'Not offered';
  await expectVerdicts(player, { Signalling: 'Works', STUN: off, TURN: off, Relay: off });

  // The relay named here opens, but is not a relay. The port has no UDP service.
  const json = { signalling: 'nothing', relay: 'signal', iceServers: [`stun:127.0.0.1:${port}`] };
  await player.page.route('**/config.json', (route) => route.fulfill({ json }));
  await expectVerdicts(player, { Signalling: 'Fails', STUN: 'Fails', TURN: off, Relay: 'Fails' });
});
