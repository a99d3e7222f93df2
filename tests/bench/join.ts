// Meeting through a Nostr relay from a static host, beside meeting through `omi serve`.
import { once } from 'node:events';
import { setTimeout as pause } from 'node:timers/promises';
import { ROOT } from '../browser/support/server.ts';
import { staticHost } from '../hosting/fixtures.ts';
import { answerLocally } from '../nostr/local-services.ts';
import { changeableNetwork } from '../nostr/page-faults.ts';
import { TestRelay } from '../nostr/relay.ts';
import { median, repeat } from './baseline.ts';
import { closeAll, newPlayer } from './pages.ts';

/** From the start of the page's load until it has a seat and hears this many people. */
async function seatedTime({ page }, people) {
  const seatedAt = await page.waitForFunction((count) => window.probe.seatedAt[count], people, {
    polling: 250,
  });
  return (await seatedAt.jsonValue()) - (await page.evaluate(() => performance.timeOrigin));
}

/** Adds to `sent` each different message that the page publishes, as a Nostr event or to a signalling server. */
function countPublished({ page }, sent) {
  let count = 0;
  page.on('websocket', (socket) =>
    socket.on('framesent', ({ payload }) => {
      if (typeof payload !== 'string') return;
      if (payload.startsWith('["EVENT"')) sent.add(payload);
      else if (payload.includes('"publish"')) sent.add(count++);
    }),
  );
}

async function gatherFour(setting, relay) {
  const players = await repeat(4, () => newPlayer(setting));
  const sent = players.map(() => new Set());
  for (const [index, player] of players.entries()) {
    if (relay) await answerLocally(player.context, [relay]);
    await player.context.addInitScript(changeableNetwork);
    countPublished(player, sent[index]);
  }
  const room = await players[0].playWithFriends();
  const joins = [];
  for (const [index, friend] of players.slice(1).entries()) {
    await pause(2000);
    await friend.open({ room });
    joins.push(await seatedTime(friend, index + 2));
  }
  await pause(2000);
  const events = Math.max(...sent.map(({ size }) => size));

  const { page } = players[1];
  await page.reload();
  const reload = await seatedTime(players[1], 4);
  await pause(2000);
  const change = await page.evaluate(async () => {
    const [start, before] = [performance.now(), window.channelsUsed()];
    window.changeNetwork();
    while (window.channelsUsed() < before + 3) await new Promise((resolve) => setTimeout(resolve, 20));
    return performance.now() - start;
  });
  await closeAll(players);
  return { joins, events, reload, change };
}

export async function* joinFigures(setting) {
  const relay = await new TestRelay().start();
  const host = staticHost(`${ROOT}dist/app`, '/omi');
  await once(host.listen(0, '127.0.0.1'), 'listening');
  const site = { ...setting, server: { url: `http://127.0.0.1:${host.address().port}/omi/` } };
  // In turn, so that any other load on the machine falls on both alike.
  const runs = await repeat(setting.isQuick ? 1 : 3, async () => [
    await gatherFour(site, relay),
    await gatherFour(setting),
  ]);
  host.close();
  await relay.stop();

  const both = (name, sum = median) => [0, 1].map((side) => sum(runs.flatMap((run) => run[side][name])));
  const row = (what, [nostr, served], target) => [what, nostr, [served, 'through omi serve'], target];
  const most = (counts) => String(Math.max(...counts));
  yield row('Link to seat, through Nostr', both('joins'), '1.5x');
  yield row('Most events from one page to gather four', both('events', most), '6');
  yield row('Reload to hearing the other three, through Nostr', both('reload'), '5000 ms');
  yield row('Silent change of network to three new channels', both('change'), '5000 ms');
}
