import * as Y from 'yjs';
import { dropTombstones } from '../../src/net/deletions.ts';

const SERVER = { name: 'server' };

/**
 * An in-memory twin of the page's network: a mesh of direct links, and perhaps a relay. Each node has a `doc`,
 * `deliver(run)` and `hear(beat, path)`.
 */
export class Wires {
  nodes = new Set();
  /** Whether anything from `a` can reach `b`. */
  isOpen = () => true;
  /** Whether the server that introduces players is running. */
  isServerUp = true;

  constructor(world, hasRelay) {
    this.world = world;
    this.calm();
    if (hasRelay) this.startRelay();
  }

  calm() {
    this.weather = { delay: 30, loss: 0, duplication: 0 };
  }

  /** Starts the relay, or starts it again with an empty memory. */
  startRelay() {
    this.stopRelay();
    const relay = { name: 'relay', doc: new Y.Doc(), deliver: (run) => run() };
    relay.hear = (beat, _path, from) => this.toAll(relay, (node) => node.hear(beat, 'relayed'), from);
    relay.doc.on('update', (update, from) => this.toAll(relay, (node) => apply(node, update, relay), from));
    relay.doc.on('update', (_update, _from, doc, { deleteSet }) => {
      if (deleteSet.clients.size > 0) this.world.after(1000, () => dropTombstones(doc));
    });
    this.nodes.add((this.relay = relay));
  }

  stopRelay() {
    this.nodes.delete(this.relay);
    this.relay = undefined;
  }

  /** Joins a node, and returns its `NetworkPort`. */
  join(node) {
    this.nodes.add(node);
    node.doc.on('update', (update, _from, _doc, { local }) => {
      if (local) this.toAll(node, (other) => apply(other, update, node));
    });
    const isRelayUp = () => !!this.relay && this.isOpen(node, this.relay) && this.isOpen(this.relay, node);
    const isReached = () => this.isServerUp && this.isOpen(node, SERVER) && this.isOpen(SERVER, node);
    return {
      get reached() {
        return isReached();
      },
      get relayUp() {
        return isRelayUp();
      },
      send: (beat, byRelay) =>
        this.toAll(node, (other) => other.hear(beat, 'direct', node), byRelay ? undefined : this.relay),
      resync: () => {
        for (const other of this.nodes) if (other !== node) this.ask(node, other);
        if (this.relay) this.ask(this.relay, node);
      },
    };
  }

  ask(asker, other) {
    const known = Y.encodeStateVector(asker.doc);
    this.send(asker, other, () => {
      const update = Y.encodeStateAsUpdate(other.doc, known);
      this.send(other, asker, () => apply(asker, update, other));
    });
  }

  toAll(from, arrive, except) {
    for (const to of this.nodes) if (to !== from && to !== except) this.send(from, to, arrive);
  }

  /** Delays differ from message to message, so messages overtake each other. */
  send(from, to, arrive) {
    const { random } = this.world;
    const { delay, loss, duplication } = this.weather;
    if (!this.nodes.has(from) || !this.isOpen(from, to) || random.chance(loss)) return;
    for (let copies = random.chance(duplication) ? 2 : 1; copies > 0; copies--) {
      this.world.after(random.between(1, delay), () => this.nodes.has(to) && to.deliver(() => arrive(to)));
    }
  }
}

const apply = (node, update, from) => Y.applyUpdate(node.doc, update, from);
