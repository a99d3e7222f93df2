// Real introducers on a simulated clock, with relays and WebRTC in memory.
import { onTestFinished, vi } from 'vitest';
import { steadyClock } from '../../src/net/clock.ts';
import { Introducer } from '../../src/net/nostr/introducer.ts';
import { RoomCipher } from '../../src/net/nostr/room-cipher.ts';

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const CIPHER = new RoomCipher('ab'.repeat(32), new Uint8Array(32).fill(7));
export const pass = (ms) => vi.advanceTimersByTimeAsync(ms);

class MemoryRelay {
  sockets = new Set();
  /** `{ page, at, event }` for each event that was sent to it. */
  sent = [];
  dialledAt = [];
  isDown = false;
  latencyMs = 40;
  /** Returns the reason to refuse an event, if there is one. */
  refuse = () => null;
  /** Whether to accept an event and yet pass it to nobody. */
  loses = () => false;

  hear(socket, [type, first]) {
    if (type === 'REQ') {
      if (first === 'room') for (const { event } of this.sent) socket.deliver(['EVENT', first, event]);
      socket.isSubscribed = true;
      socket.deliver(['EOSE', first]);
    } else if (type === 'EVENT') {
      const refusal = this.refuse(first);
      this.sent.push({ page: CIPHER.open(first.content).from, at: Date.now(), event: first });
      socket.deliver(['OK', first.id, !refusal, refusal ?? '']);
      if (!refusal && !this.loses(first)) this.sendToAll(['EVENT', 'room', first]);
    }
  }

  sendToAll(message) {
    for (const socket of this.sockets) if (socket.isSubscribed) socket.deliver(message);
  }

  stop() {
    this.isDown = true;
    for (const socket of this.sockets) socket.close();
  }
}

/** Calls as `WebrtcTransport` makes them. One opens when each end has the other's public address. */
class MemoryDialler {
  calls = [];
  dialled = 0;

  constructor(world, ownId, stunMs) {
    Object.assign(this, { world, ownId, stunMs });
  }

  async dial(remoteId, listener) {
    this.dialled++;
    this.start(remoteId, true, Math.random(), listener);
  }

  async receive(remoteId, signal, listener) {
    const find = () => this.calls.find((call) => call.remoteId === remoteId && call.number === signal.call);
    if (signal.type === 'offer' && !find()) this.start(remoteId, false, signal.call, listener);
    const call = find();
    if (call) call.steppedAt = Date.now();
    if (call && signal.candidate) call.hasAddress = true;
    const twin = this.world.pages.get(remoteId)?.dialler.calls.find(({ number }) => number === signal.call);
    if (!call?.hasAddress || !twin?.hasAddress || !this.world.hasPath(this.ownId, remoteId)) return;
    call.openedAt = twin.openedAt = Date.now();
  }

  start(remoteId, isCaller, number, listener) {
    this.end(this.calls.find((call) => call.remoteId === remoteId));
    const call = {
      ...{ remoteId, isCaller, number, listener, usesServer: false, openedAt: null, steppedAt: Date.now() },
      get quietFor() {
        return Date.now() - (this.openedAt === null ? this.steppedAt : (this.cutAt ?? Date.now()));
      },
    };
    this.calls.push(call);
    setTimeout(() => listener.onSignal(call, { type: isCaller ? 'offer' : 'answer', call: number }), 5);
    setTimeout(() => {
      listener.onSignal(call, { type: 'candidate', call: number, candidate: { candidate: '1 typ srflx' } });
      call.isGathered = true;
      listener.onIceChange();
    }, this.stunMs);
  }

  end(call) {
    if (call) call.isEnded = true;
    this.calls = this.calls.filter(({ isEnded }) => !isEnded);
  }

  hangUpQuietCalls() {
    for (const call of this.calls.filter(({ quietFor }) => quietFor > 10 * SECOND)) {
      this.end(call);
      if (call.openedAt === null) call.listener.onFailed(call);
    }
  }
}

export function nostrWorld(relayCount = 1) {
  vi.useFakeTimers();
  const random = vi.spyOn(Math, 'random');
  let seed = 1;
  random.mockImplementation(() => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647);
  const relays = Array.from({ length: relayCount }, () => new MemoryRelay());
  const urls = relays.map((_, index) => `ws://relay${index}.test/`);
  const [pages, socketsOf] = [new Map(), new Map()];

  class MemorySocket {
    static OPEN = 1;
    readyState = 0;

    constructor(url) {
      const relay = (this.relay = relays[urls.indexOf(url.replace(/#.*/, ''))]);
      socketsOf.get(url.split('#')[1]).push(this);
      relay.dialledAt.push(Date.now());
      setTimeout(() => {
        if (relay.isDown || this.readyState !== 0) return this.close();
        this.readyState = 1;
        relay.sockets.add(this);
        this.onopen();
      }, 2 * relay.latencyMs);
    }

    send(text) {
      if (!this.isCut) setTimeout(() => this.relay.hear(this, JSON.parse(text)), this.relay.latencyMs);
    }

    deliver(message) {
      const data = typeof message === 'string' ? message : JSON.stringify(message);
      setTimeout(
        () => this.readyState === 1 && !this.isCut && this.onmessage?.({ data }),
        this.relay.latencyMs,
      );
    }

    close() {
      this.readyState = 3;
      this.relay.sockets.delete(this);
      setTimeout(() => this.onclose());
    }
  }
  vi.stubGlobal('WebSocket', MemorySocket);
  onTestFinished(() => {
    vi.useRealTimers();
    vi.unstubAllGlobals();
    random.mockRestore();
  });

  const world = {
    relays,
    pages,
    hasPath: () => true,
    /** When each different event of a page was first sent. */
    eventsOf(id) {
      const own = relays.flatMap(({ sent }) => sent).filter(({ page }) => page === id);
      return [...new Map(own.reverse().map(({ event, at }) => [event.id, at])).values()].sort(
        (a, b) => a - b,
      );
    },
    open(id, { stunMs = 100, minutesOut = 0 } = {}) {
      socketsOf.set(id, []);
      const dialler = new MemoryDialler(world, id, stunMs);
      const timer = setInterval(() => dialler.hangUpQuietCalls(), SECOND);
      const page = {
        dialler,
        isSomeoneMissing: false,
        log: [],
        hears: () =>
          dialler.calls
            .filter(({ openedAt, cutAt }) => openedAt !== null && !cutAt)
            .map(({ remoteId }) => remoteId)
            .sort(),
        /** Its sockets and channels go dead, and nobody is told. */
        cut() {
          for (const socket of socketsOf.get(id)) socket.isCut = true;
          const theirs = [...pages.values()].flatMap((other) => other.dialler.calls);
          for (const call of [...dialler.calls, ...theirs.filter(({ remoteId }) => remoteId === id)]) {
            call.cutAt = Date.now();
          }
        },
        close() {
          page.cut();
          page.introducer.close();
          clearInterval(timer);
          pages.delete(id);
        },
      };
      // The fragment tells the socket whose it is.
      page.introducer = new Introducer(
        urls.map((url) => `${url}#${id}`),
        {
          cipher: Promise.resolve(CIPHER),
          clock: steadyClock(),
          log: (line) => page.log.push(line),
          dialler: () => dialler,
          worldTime: () => Date.now() + minutesOut * MINUTE,
          isSomeoneMissing: () => page.isSomeoneMissing,
          onChange: () => undefined,
        },
      );
      pages.set(id, page);
      return page;
    },
  };
  return world;
}
