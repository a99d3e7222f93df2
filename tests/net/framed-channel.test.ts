import { afterEach, expect, test, vi } from 'vitest';
import { steadyClock } from '../../src/net/clock.ts';
import { FramedChannel, CHUNK_BYTES, PEER_LIMITS } from '../../src/net/webrtc/framed-channel.ts';

afterEach(() => vi.useRealTimers());

/** Two ends of a wire that holds what is sent until `drain`. */
function pair() {
  vi.useFakeTimers();
  const got = { messages: [], beats: [], floods: 0 };
  const events = {
    onMessage: (message) => got.messages.push(message),
    onBeat: (beat) => got.beats.push(beat),
    onFlood: () => got.floods++,
  };
  const held = [];
  const wire = {
    readyState: 'open',
    get bufferedAmount() {
      return held.reduce((sum, { length }) => sum + length, 0);
    },
    send: (frame) => held.push(frame),
  };
  const [sender, receiver] = [
    new FramedChannel(wire, events, steadyClock()),
    new FramedChannel(wire, events, steadyClock()),
  ];
  const drain = () => {
    for (const frame of held.splice(0)) receiver.receive(frame);
    sender.flush();
  };
  return { sender, receiver, wire, held, drain, got };
}

test.each([0, 1, CHUNK_BYTES - 1, CHUNK_BYTES, 3_000_000])(
  'a message of %i bytes arrives whole, in small frames',
  (size) => {
    const { sender, wire, held, drain, got } = pair();
    const message = Buffer.alloc(size, 'omi');
    sender.send(message);
    sender.send(Uint8Array.of(7));
    while (held.length > 0) {
      expect(Math.max(...held.map(({ length }) => length))).toBeLessThanOrEqual(CHUNK_BYTES);
      expect(wire.bufferedAmount).toBeLessThan(10 * CHUNK_BYTES);
      drain();
    }
    expect([message.equals(got.messages[0]), got.messages[1], got.floods]).toEqual([
      true,
      Uint8Array.of(7),
      0,
    ]);
  },
);

test('a beat does not wait behind a large message', () => {
  const { sender, drain, got } = pair();
  sender.send(new Uint8Array(3_000_000));
  sender.sendBeat('beat');
  drain();
  expect([got.beats, got.messages]).toEqual([['beat'], []]);
});

test('a peer may send at the stated rate for ever, but not faster', () => {
  const { receiver, got } = pair();
  const { burst, perSecond } = PEER_LIMITS.messages;
  const send = (count) => Array.from({ length: count }, () => receiver.receive(Uint8Array.of(1, 0)));
  send(burst);
  for (let second = 0; second < 30; second++) {
    vi.advanceTimersByTime(1000);
    send(perSecond);
  }
  expect(got.floods).toBe(0);
  send(1);
  expect(got.floods).toBe(1);
});

test('a message that never ends is a flood, however slowly it comes', () => {
  const { receiver, got } = pair();
  for (let sent = 0; sent <= PEER_LIMITS.bytes.burst; sent += CHUNK_BYTES) {
    vi.advanceTimersByTime(1000);
    receiver.receive(new Uint8Array(CHUNK_BYTES));
  }
  expect(got.floods).toBe(1);
});

test('a large message shows how much of it has come', () => {
  const { sender, receiver, held } = pair();
  sender.send(Buffer.alloc(3.5 * CHUNK_BYTES));
  const shares = held.map((frame) => (receiver.receive(frame), receiver.progress));
  expect(shares).toEqual([null, 0.25, 0.5, 0.75, null]);
});
