/** Stand-ins for a page's two sockets. */
import { once } from 'node:events';
import { HocuspocusProvider, HocuspocusProviderWebsocket } from '@hocuspocus/provider';
import { OutgoingMessage } from '@hocuspocus/server';
import { WebSocket, type ClientOptions } from 'ws';
import * as Y from 'yjs';

export const socketUrl = (base: string, route: string) => base.replace(/^http/, 'ws') + route;

/** A bare WebSocket that keeps what it hears. Rejects with the status and body of a refused handshake. */
export async function dial(base: string, route: string, options?: ClientOptions) {
  const socket = new WebSocket(socketUrl(base, route), options);
  const heard: Buffer[] = [];
  socket.on('message', (message: Buffer) => heard.push(message));
  // Newer versions of Node emit no error for a request that is destroyed once its response has ended.
  const refused = once(socket, 'unexpected-response').then(async ([, response]) => {
    const body = Buffer.concat(await response.toArray()).toString();
    throw new Error(`${response.statusCode} ${body.trim()}`);
  });
  const closed = new Promise<string>((resolve) =>
    socket.on('close', (code, reason) => resolve(`${code} ${reason}`.trim())),
  );
  await Promise.race([once(socket, 'open'), refused]);
  socket.on('error', () => undefined);
  return {
    socket,
    heard,
    closed,
    say: (message: object) => socket.send(JSON.stringify(message)),
    json: () => heard.map((message) => JSON.parse(message.toString())),
    /** Resolves to true once the server has handled all that was sent before, or to false if it hangs up. */
    settled() {
      socket.ping();
      return Promise.race([new Promise((resolve) => socket.once('pong', resolve)), closed]).then(
        (answer) => typeof answer !== 'string',
      );
    },
  };
}

/** A document on the relay, through Hocuspocus's own client. */
export function relayed(base: string, name: string, document = new Y.Doc()) {
  const websocketProvider = new HocuspocusProviderWebsocket({
    url: socketUrl(base, 'relay'),
    WebSocketPolyfill: class extends WebSocket {
      constructor(url: string) {
        super(url);
        this.on('error', () => undefined);
      }
    },
    delay: 50,
    minDelay: 50,
    maxDelay: 200,
  });
  const notes: string[] = [];
  const provider = new HocuspocusProvider({
    name,
    document,
    websocketProvider,
    awareness: null,
    onStateless: ({ payload }) => notes.push(payload),
  });
  provider.attach();
  return {
    provider,
    notes,
    document,
    map: document.getMap('table'),
    isSynced: () => provider.synced && !provider.hasUnsyncedChanges,
    close() {
      provider.destroy();
      websocketProvider.destroy();
    },
  };
}

export function updateOf(entries: Record<string, unknown>, document = new Y.Doc()) {
  const before = Y.encodeStateVector(document);
  for (const [key, value] of Object.entries(entries)) document.getMap('table').set(key, value);
  return Y.encodeStateAsUpdate(document, before);
}

export const frames = {
  hello: (room: string, token = '') =>
    Buffer.from([room.length, ...Buffer.from(room), 2, 0, token.length, ...Buffer.from(token)]),
  ask: (room: string) => Buffer.from([room.length, ...Buffer.from(room), 0, 0, 1, 0]),
  note: (room: string, text: string) => new OutgoingMessage(room).writeStateless(text).toUint8Array(),
  update: (room: string, update: Uint8Array) =>
    new OutgoingMessage(room).createSyncMessage().writeUpdate(update).toUint8Array(),
};
