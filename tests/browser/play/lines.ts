// Gives a player a connection of their own to the server, which a test can cut and mend.
import { createServer } from 'node:http';
import { reverseProxy, test as hosting } from '../../hosting/fixtures.ts';

export * from '../support/fixtures.ts';

function trackPeerConnections() {
  window.peerConnections = [];
  window.RTCPeerConnection = new Proxy(RTCPeerConnection, {
    construct(Real, args) {
      window.peerConnections.push(new Real(...args));
      return window.peerConnections.at(-1);
    },
  });
}

/** One player's way to the server. The page and its files always load, as they would from the browser's cache. */
class Line {
  player;
  /** Answers for the page's files, if the server is not to. */
  files = null;
  #sockets = new Set();
  #isCut = false;

  constructor(port) {
    const proxy = reverseProxy(port, '');
    this.server = createServer((request, response) => {
      if (this.files && request.url !== '/config.json') this.files(request, response);
      else proxy.emit('request', request, response);
    }).on('upgrade', (request, socket) => {
      if (this.#isCut) return void socket.destroy();
      this.#sockets.add(socket);
      proxy.emit('upgrade', request, socket);
    });
  }

  /** Cuts signalling and the relay. Direct connections that are already open stay so. */
  cutFromServer() {
    this.#isCut = true;
    // With an error, so that the proxy closes its own end too.
    for (const socket of this.#sockets) socket.destroy(new Error('Cut'));
    this.#sockets.clear();
  }

  /** Cuts the player off from the server and from everyone. */
  async cut() {
    this.cutFromServer();
    await this.player.page.evaluate(() =>
      window.peerConnections?.forEach((connection) => connection.close()),
    );
  }

  mend() {
    this.#isCut = false;
  }
}

/** `newLinedPlayer` returns a player with a `line`. */
export const test = hosting.extend({
  newLinedPlayer: ({ listen, newPlayer, server }, use) =>
    use(async (options) => {
      const line = new Line(server.port);
      line.player = await newPlayer({ ...options, base: `${await listen(line.server)}/` });
      await line.player.context.addInitScript(trackPeerConnections);
      return Object.assign(line.player, { line });
    }),
});
