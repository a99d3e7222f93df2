// Runs each patch against the real y-webrtc and simple-peer, over a stand-in for the browser's WebRTC. If one of
// these fails after an upgrade, the library has moved something that src/net/webrtc/y-webrtc-patches.ts relies on.
import { once } from 'node:events';
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import * as Y from 'yjs';
import { steadyClock } from '../../src/net/clock.ts';
import { WebrtcTransport } from '../../src/net/webrtc/webrtc-transport.ts';

let sockets, peers;

class FakeSocket {
  sent = [];
  constructor() {
    sockets.push(this);
  }
  send = (text) => this.sent.push(JSON.parse(text));
  close = () => (this.isClosed = true);
  hear = (data) => this.onmessage({ data: JSON.stringify({ type: 'publish', topic: 'topic', data }) });
  published = (type) => this.sent.map(({ data }) => data).filter((data) => data?.type === type);
}

class FakeChannel extends EventTarget {
  readyState = 'open';
  bufferedAmount = 0;
  sent = [];
  send = (frame) => this.sent.push([...frame]);
  close() {}
}

class FakePeer {
  channel = new FakeChannel();
  remote = [];
  iceGatheringState = 'new';
  constructor(config) {
    this.config = config;
    peers.push(this);
  }
  createDataChannel = () => this.channel;
  createOffer = async () => ({ type: 'offer', sdp: 'own offer' });
  createAnswer = async () => ({ type: 'answer', sdp: 'own answer' });
  setLocalDescription = async (description) => void (this.localDescription = description);
  setRemoteDescription = async (description) =>
    void this.remote.push((this.remoteDescription = description).sdp);
  getStats = async () => [{ id: 'pair', type: 'candidate-pair', selected: true }];
  close = () => (this.isClosed = true);
  connect() {
    this.iceConnectionState = 'connected';
    this.oniceconnectionstatechange();
    this.channel.onopen();
  }
}

beforeEach(() => {
  [sockets, peers] = [[], []];
  const stubs = {
    WebSocket: FakeSocket,
    RTCPeerConnection: FakePeer,
    RTCSessionDescription: function (description) {
      return description;
    },
    location: { protocol: 'http:' },
    removeEventListener: vi.fn(),
  };
  for (const [name, value] of Object.entries(stubs)) vi.stubGlobal(name, value);
});
afterEach(() => void vi.unstubAllGlobals());

/** Ids are UUIDs, so the page's own lies between these. */
const [LOWER, HIGHER] = ['!', '~'];
const ICE = { iceServers: [{ urls: ['stun:127.0.0.1:1'] }], iceTransportPolicy: 'all' };

async function start() {
  const [doc, beats, ignore] = [new Y.Doc(), [], () => undefined];
  const options = {
    doc,
    topic: 'topic',
    clock: steadyClock(),
    log: ignore,
    onSynced: ignore,
    onChange: ignore,
  };
  const config = { ...ICE, signalling: ['ws://signal.test'] };
  const transport = new WebrtcTransport(
    { ...options, onBeat: (beat) => beats.push(beat) },
    config,
    '',
    () => true,
  );
  onTestFinished(() => transport.close());
  await vi.waitUntil(() => transport.ownId);
  const [socket] = sockets;
  socket.onopen();
  const signal = (from, signal) =>
    socket.hear({ type: 'signal', from, to: transport.ownId, token: 0, signal });
  const signalsSent = async (count) => {
    await vi.waitUntil(() => socket.published('signal').length >= count);
    return socket.published('signal').map(({ signal }) => signal);
  };
  return { doc, beats, transport, socket, signal, signalsSent };
}

test('a room is announced, and neither shared between tabs nor left on `beforeunload`', async () => {
  const { transport, socket } = await start();
  expect(socket.published('announce')).toEqual([{ type: 'announce', from: transport.ownId }]);
  const { room } = transport.provider;
  expect(room.bcconnected).toBe(false);
  expect(room._beforeUnloadHandler).toBeTypeOf('function');
  expect(removeEventListener).toHaveBeenCalledWith('beforeunload', room._beforeUnloadHandler);
});

test('the library can be made to announce again', async () => {
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
  onTestFinished(() => void vi.useRealTimers());
  const { socket } = await start();
  vi.advanceTimersByTime(10_000);
  expect(socket.published('announce')).toHaveLength(2);
});

test('a message that the library would throw on is ignored', async () => {
  const { signal, signalsSent } = await start();
  signal(LOWER, null);
  signal(LOWER, { type: 'answer', sdp: 'to no call' });
  signal(LOWER, { type: 'offer', sdp: 'sound', call: 1 });
  expect(await signalsSent(1)).toEqual([{ type: 'answer', sdp: 'own answer', call: 1 }]);
});

test("signals carry their call's number, and an answer to another call is not used", async () => {
  const { socket, signal, signalsSent } = await start();
  socket.hear({ type: 'announce', from: HIGHER });
  const [offer] = await signalsSent(1);
  expect([offer.call, peers[0].config]).toMatchObject([expect.any(Number), ICE]);
  signal(HIGHER, { type: 'answer', sdp: 'late', call: -1 });
  signal(HIGHER, { type: 'answer', sdp: 'right', call: offer.call });
  expect(peers[0].remote).toEqual(['right']);
});

test('the page with the higher id announces itself instead of calling', async () => {
  const { socket, transport } = await start();
  socket.hear({ type: 'announce', from: LOWER });
  await vi.waitUntil(() => socket.published('announce').length === 2);
  expect([transport.calls, socket.published('signal')]).toEqual([[], []]);
});

test("a new offer replaces the call, though its page's clock is behind", async () => {
  const { signal, signalsSent } = await start();
  signal(LOWER, { type: 'offer', sdp: 'first', call: 1 });
  await signalsSent(1);
  signal(LOWER, { type: 'offer', sdp: 'second', call: 2 });
  expect((await signalsSent(2)).map(({ call }) => call)).toEqual([1, 2]);
  expect(peers.map(({ isClosed }) => isClosed)).toEqual([true, undefined]);
});

test('on an open channel the library neither speaks nor listens', async () => {
  const { doc, beats, socket, transport, signalsSent } = await start();
  socket.hear({ type: 'announce', from: HIGHER });
  await signalsSent(1);
  const [{ channel }] = peers;
  peers[0].connect();
  await vi.waitUntil(() => transport.peers === 1);
  // One last frame, which holds a request to sync with an empty state vector.
  expect(channel.sent).toEqual([[1, 0, 0, 1, 0, 1]]);

  // To the library this frame would be such a request, and it would answer.
  channel.onmessage({ data: Uint8Array.of(2, 104, 105).buffer });
  channel.onmessage({ data: Uint8Array.of(0, 0, 1, 0).buffer });
  await vi.waitUntil(() => transport.calls[0].isReceiving);
  doc.getMap('table').set('a', 1);
  expect([beats, channel.sent.map(([kind]) => kind)]).toEqual([['hi'], [1, 1]]);
});

test("an introducer's calls send nothing to the signalling server, and one can replace another", async () => {
  const { socket, transport } = await start();
  const listener = { onSignal: vi.fn(), onIceChange: vi.fn(), onFailed: vi.fn() };
  await transport.dial(LOWER, listener);
  await vi.waitUntil(() => listener.onSignal.mock.calls.length === 1);
  expect(transport.calls[0].isGathered).toBe(false);
  peers[0].iceGatheringState = 'complete';
  peers[0].onicegatheringstatechange();
  expect([transport.calls[0].isGathered, listener.onIceChange.mock.calls.length]).toEqual([true, 1]);

  await transport.receive(LOWER, { type: 'offer', sdp: 'theirs', call: 7 }, listener);
  await vi.waitUntil(() => listener.onSignal.mock.calls.length === 2);
  expect(listener.onSignal.mock.calls.map(([, { type }]) => type)).toEqual(['offer', 'answer']);
  expect([...transport.provider.room.webrtcConns.keys()]).toEqual([LOWER]);
  expect([socket.published('signal'), listener.onFailed.mock.calls, transport.isBlocked]).toEqual([
    [],
    [],
    false,
  ]);

  const [call] = transport.calls;
  call.hangUp();
  await once(call.peer, 'close');
  expect([listener.onFailed.mock.calls.length, transport.isBlocked]).toEqual([1, true]);
});

test('closing closes the signalling socket', async () => {
  const { socket, transport } = await start();
  transport.close();
  expect(socket.isClosed).toBe(true);
});
