import * as Y from 'yjs';
import { choose } from '../../src/bots/choose.ts';
import { JOBS } from '../../src/deal/jobs.ts';
import { signerFor } from '../../src/deal/signature.ts';
import { dropTombstones } from '../../src/net/deletions.ts';
import { companyOver } from '../../src/table/company.ts';
import { Table } from '../../src/table/table.ts';
import { Trimmer } from '../../src/table/trimming/trimmer.ts';

export const ROOM = 'simulated';

/** A simulated device, with storage that outlasts its page, and the person who holds it. */
export class Phone {
  page = null;
  frozen = null;
  stored = { updates: [], recent: null, checkpoint: null, isComplete: true };
  /** While it is, nothing more is stored. A reload mends it. */
  isStorageFull = false;
  /** Whether its person takes their turns and leaves results. */
  plays = false;
  /** Every notice that it has shown, and every line of its log. */
  notices = [];
  log = [];
  /** The finished matches that its trimmer has handed over, by their ids. */
  finished = new Map();
  onView = () => {};
  /** Lets a cheat change what a job returns. */
  tamper = (_name, result) => result;

  constructor(room, name) {
    const { random } = room.world;
    Object.assign(this, { room, name, world: room.world });
    this.secret = Uint8Array.from({ length: 32 }, () => random() * 256);
    this.key = signerFor(this.secret).key;
    this.preferences = { name, pace: 'fast', playLastCard: false };
    // No two clocks agree.
    this.offset = 1.8e12 + Math.round(random.between(-3600_000, 3600_000));
    this.world.every(
      random.between(250, 500),
      () => (this.plays || room.everyonePlays) && this.page && !this.frozen && this.play(),
    );
    // The wires lose messages where a real connection would break, and then sync when it is made again.
    this.world.every(20_000, () => this.frozen || this.page?.network.resync());
  }

  get table() {
    return this.page.table;
  }

  get view() {
    return this.page?.table.view;
  }

  get intents() {
    return this.table.intents;
  }

  get map() {
    return this.page.doc.getMap('table');
  }

  get state() {
    return this.table.head?.state;
  }

  open(isCreator = false) {
    const { world, stored, room } = this;
    const { random } = world;
    const doc = new Y.Doc();
    doc.clientID = Math.floor(random() * 2 ** 32);
    for (const update of stored.updates) Y.applyUpdate(doc, update);
    doc.on('update', (update) => this.isStorageFull || stored.updates.push(update));
    const deliver = (run) => this.page === page && (this.frozen ? this.frozen.push(run) : run());
    const page = {
      name: this.name,
      phone: this,
      doc,
      deliver,
      /** When a beat last came from each key. */
      heardAt: new Map(),
      hear(beat, path) {
        const [, key, loadId] = beat.match(/"by":"(.{43})","life":"(.{8})"/) ?? [];
        if (key) room.keysByLoad.set(loadId, key);
        page.heardAt.set(key ?? room.keysByLoad.get(beat.slice(1, 9)), world.now);
        page.table.hear(beat, path);
      },
    };
    const after = (ms, run) => {
      let isCancelled = false;
      world.after(ms, () => deliver(() => isCancelled || run()));
      return () => void (isCancelled = true);
    };
    const later = (find) => new Promise((resolve) => after(random.between(5, 80), () => resolve(find())));
    const env = {
      room: ROOM,
      secret: this.secret,
      map: doc.getMap('table'),
      clock: { now: () => world.now + this.offset, after },
      random,
      work: (name, ...args) => later(() => this.tamper(name, this.room.job(name, args, JOBS[name]))),
      think: (_level, view) => later(() => choose('medium', view, random)),
      log: (event) => this.log.push(event),
      recent: stored.recent,
      checkpoint: stored.checkpoint,
      mayHaveForgotten: !stored.isComplete,
      keepRecent: (recent) => this.isStorageFull || (stored.recent = recent),
      keepCheckpoint: (checkpoint) => this.isStorageFull || (stored.checkpoint = structuredClone(checkpoint)),
    };
    this.hasLostRecords ||= this.isStorageFull;
    this.isStorageFull = false;
    room.sitting.keys.add(this.key);
    this.page = page;
    this.frozen = null;
    page.network = this.room.wires.join(page);
    page.table = new Table(env, this.preferences, (view) => {
      this.notices.push(...view.notices.filter((notice) => !this.notices.includes(notice)));
      const before = page.shown;
      const { head } = page.table;
      page.shown = { view, head };
      this.hasSeenMatch ||= head !== null;
      const scored = head?.state.lastScored?.played.at(-1).dealId;
      if (scored && before && scored !== before.head?.state.lastScored?.played.at(-1).dealId) {
        this.scoredAt = world.now;
        room.scoredRounds.add(scored);
      }
      room.onView(this, view, before);
      this.onView(view);
    });
    for (const kind of ['move', 'note']) {
      const write = page.table.writer[kind].bind(page.table.writer);
      page.table.writer[kind] = (...args) => (
        room.onWrite(this, args[kind === 'move' ? 1 : 0]),
        write(...args)
      );
    }
    const trimming = {
      onMatchOver: (match) => this.finished.set(match.matchId, match),
      onTrimmed: () => {
        if (dropTombstones(doc) && !this.isStorageFull) stored.updates = [Y.encodeStateAsUpdate(doc)];
      },
    };
    if (room.trims) page.table.trimWith(new Trimmer(env, this.key, page.table.log, trimming));
    page.table.connect(companyOver(page.network));
    page.network.resync();
    // A vandal watches, and asks for no seat.
    after(300, () => this.isVandal || void page.table.arrive(isCreator));
    return this;
  }

  /** `unsaved` is how many of the last updates never reached the database. */
  close(unsaved = 0) {
    if (!this.page) return;
    this.stored.isComplete = unsaved === 0 && !this.isStorageFull && !this.view?.catchingUp;
    this.table.close();
    this.room.wires.nodes.delete(this.page);
    this.page = null;
    // The first row may be a whole document, which replaced the rows before it in one transaction.
    const rows = this.stored.updates.length;
    this.stored.updates.length = Math.max(Math.min(1, rows), rows - unsaved);
  }

  departForGood() {
    this.hasLeft = true;
    this.close();
  }

  hasHeardLately(key) {
    return key === this.key || this.world.now - this.page.heardAt.get(key) < 6000;
  }

  freeze() {
    this.frozen ??= [];
  }

  thaw() {
    const waiting = this.frozen ?? [];
    this.frozen = null;
    for (const run of waiting) this.page?.deliver(run);
  }

  /** Signs and writes any move at all, as a changed client could. Says whether it was accepted. */
  force(body, parent = this.table.head) {
    return this.table.writer.move(parent, body) === 'accepted';
  }

  play() {
    const { view, intents } = this;
    const { random } = this.world;
    if (!view || this.isVandal) return;
    // Most offers are passed, or nearly every round would be a half court.
    if (view.legal.length > 0 && view.round.offer && random.chance(0.7)) intents.act(view.legal.at(-1));
    else if (view.legal.length > 0) intents.act(random.pick(view.legal));
    else if (view.phase === 'result' && random.chance(0.5)) intents.next();
    else if (view.wait?.stage === 'ask' && random.chance(this.room.impatience)) intents.carryOn();
    else if (view.wait?.stage === 'redeal' && random.chance(this.room.impatience)) intents.redeal();
  }
}
