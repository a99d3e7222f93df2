import { createDecoder, readVarString, readVarUint, readVarUint8Array } from 'lib0/decoding';
import * as Y from 'yjs';
import { unseal } from '../../../src/deal/box.ts';
import { orNull } from '../../../src/deal/bytes.ts';
import { open } from '../../../src/deal/deck.ts';
import { seedFor } from '../../../src/deal/seed.ts';
import { signerFor } from '../../../src/deal/signature.ts';
import { FramedChannel } from '../../../src/net/webrtc/framed-channel.ts';
import { roomId } from '../../../src/room/room-name.ts';
import { PACK } from '../../../src/rules/cards.ts';
import { RecordLog } from '../../../src/table/log/record-log.ts';
import { transcriptOf } from '../../../src/table/protocol/state.ts';
import { expect, startGame, test } from '../support/fixtures.ts';
import { storedBy } from './storage.ts';

/** Keeps every frame that reaches the page, by data channel or by socket. */
function wiretap() {
  window.taps = [];
  const tap = (source, kind) => {
    const frames = [];
    window.taps.push({ kind, frames });
    source.addEventListener('message', ({ data }) =>
      frames.push(typeof data === 'string' ? data : [...new Uint8Array(data)]),
    );
    return source;
  };
  const { createDataChannel } = RTCPeerConnection.prototype;
  RTCPeerConnection.prototype.createDataChannel = function (...args) {
    return tap(createDataChannel.apply(this, args), 'channel');
  };
  window.RTCPeerConnection = new Proxy(RTCPeerConnection, {
    construct(Real, args) {
      const connection = new Real(...args);
      connection.addEventListener('datachannel', ({ channel }) => tap(channel, 'channel'));
      return connection;
    },
  });
  window.WebSocket = new Proxy(WebSocket, { construct: (Real, args) => tap(new Real(...args), 'socket') });
}

/** Pools all that a device has stored and received, and tries every secret in it on every seat's cards. */
async function peek(player) {
  const room = roomId(player.room);
  const { local, secret, updates } = await storedBy(player.page, room);
  const doc = new Y.Doc();
  const texts = [JSON.stringify(local), ...updates.map((update) => Buffer.from(update).toString())];
  for (const update of updates) Y.applyUpdate(doc, update);
  const sync = (decoder) =>
    readVarUint(decoder) === 0 && readVarUint(decoder) > 0 && Y.applyUpdate(doc, readVarUint8Array(decoder));
  for (const { kind, frames } of await player.page.evaluate(() => window.taps)) {
    const channel = new FramedChannel(
      null,
      {
        onBeat() {},
        onMessage: (message) => sync(createDecoder(message)),
      },
      performance,
    );
    for (const frame of frames) {
      texts.push(Buffer.from(frame).toString());
      if (kind === 'channel') channel.receive(Uint8Array.from(frame));
      else if (typeof frame !== 'string') {
        const decoder = createDecoder(Uint8Array.from(frame));
        readVarString(decoder);
        sync(decoder);
      }
    }
  }
  const me = signerFor(secret).key;
  const map = doc.getMap('table');
  const records = new RecordLog({
    map,
    room,
    me,
    checkpoint: null,
    lastHead: null,
    onMove() {},
    onNote() {},
    log() {},
  });
  records.read(() => true);
  const { deal } = records.tree.head.state;
  const { keys, decks, shares } = transcriptOf(deal);

  const everything = texts.join('\n');
  const unsealed = keys.flatMap(({ boxes }) =>
    boxes.flatMap((box) => orNull(() => unseal(secret, box)) ?? []),
  );
  const inTheClear = new Set([...JSON.stringify(map).matchAll(/"([\w-]{43})\\?"/g)].map(([, text]) => text));
  expect([unsealed.length, inTheClear.size > 8]).toEqual([3, true]);
  const openers = [
    { secret },
    ...[seedFor(secret, deal.dealing.id), ...unsealed, ...inTheClear].map((seed) => ({ seed })),
  ];
  const given = shares.filter((half) => half.length > 0);
  const opened = [0, 1, 2, 3].flatMap((seat) =>
    [0, 1].flatMap((half) =>
      given.flatMap((some) =>
        openers.flatMap((opener) => open(deal.dealing, decks[3], half, seat, some, opener) ?? []),
      ),
    ),
  );
  const named = PACK.filter((card) => new RegExp(`"${card}\\\\*"`).test(everything));
  return { opened: opened.sort(), named };
}

test("all that one device stores and receives opens its own cards and no others, and the caller's only four", async ({
  newPlayers,
}) => {
  const players = await newPlayers(4);
  const [caller, other] = players;
  for (const { context } of [caller, other]) await context.addInitScript(wiretap);
  await startGame(players);
  const firstFour = (await caller.hand()).sort();
  expect(firstFour).toHaveLength(4);
  expect(await peek(caller)).toEqual({ opened: firstFour, named: [] });

  await caller.takeTurn();
  await caller.waitFor({ phase: 'play' });
  const eight = (await caller.hand()).sort();
  const [lead] = await caller.playable();
  await caller.takeTurn();
  await other.waitFor({ plays: `0:${lead}` });
  expect(eight).toHaveLength(8);
  expect(await peek(caller)).toEqual({ opened: eight, named: [lead] });
  expect(await peek(other)).toEqual({ opened: (await other.hand()).sort(), named: [lead] });
});
