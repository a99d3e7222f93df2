// One device's side of a table. Each tick reads new records, does what falls to this device, and shows the result.
import type * as Y from 'yjs';
import { hashOf } from '../deal/bytes.ts';
import { type Signer, signerFor } from '../deal/signature.ts';
import { BotDriver } from './actions/bot-driver.ts';
import { duties } from './actions/duties.ts';
import type { Duty } from './actions/duty.ts';
import { EarlyAnswer } from './actions/early-answer.ts';
import { type IntentContext, intentsFor } from './actions/intents.ts';
import type { Intents } from './api/intents.ts';
import type { Preferences } from './api/settings.ts';
import type { TableView } from './api/view.ts';
import type { Company, TableParts } from './company.ts';
import { DealJobs } from './dealing/deal-jobs.ts';
import { ProgressKeeper } from './dealing/progress-keeper.ts';
import { ScoreAuditor } from './dealing/score-auditor.ts';
import type { MoveNode } from './log/move-tree.ts';
import { RecordLog } from './log/record-log.ts';
import { RecordWriter } from './log/record-writer.ts';
import { Absence } from './players/absence.ts';
import type { BeatPath } from './players/beat.ts';
import { BEAT_MS } from './players/presence.ts';
import { isQuorumOfSplit } from './players/quorum.ts';
import { players, type TableSnapshot } from './players/snapshot.ts';
import type { TableEnv } from './ports.ts';
import type { Note } from './protocol/records.ts';
import { Surroundings } from './sync/surroundings.ts';
import { TickTimer } from './sync/tick-timer.ts';
import type { Trimmer } from './trimming/trimmer.ts';
import { buildView } from './view/build-view.ts';
import { Notices } from './view/notices.ts';
import { ViewPublisher } from './view/view-publisher.ts';

/** How long one tick may spend reading records before it lets the page draw. */
const READ_MS = 10;

/**
 * Invariants:
 * - A head is shown and built on only once every record has been read and its latest score has been audited.
 *   A watcher may be shown it once most of the players have done that.
 * - A tick writes at most one record, and the next tick follows at once.
 * - Once closed, the table signs and sends nothing.
 */
export class Table {
  readonly signer: Signer;
  readonly intents: Intents = intentsFor((intent) => this.runIntent(intent));
  readonly log: RecordLog;
  readonly writer: RecordWriter;
  readonly absence = new Absence();
  private readonly timer: TickTimer;
  private readonly surroundings: Surroundings;
  private readonly jobs: DealJobs;
  private readonly auditor: ScoreAuditor;
  private readonly progress: ProgressKeeper;
  private readonly bots: BotDriver;
  private readonly early = new EarlyAnswer();
  private readonly notices: Notices;
  private readonly shown: ViewPublisher;
  /** Null until `connect` has been called. */
  private company: Company | null = null;
  /** Null in a room that has neither been shared nor finished a match. */
  trimmer: Trimmer | null = null;
  /** Null until `arrive` has been called. */
  private arrival: 'creator' | 'visitor' | null = null;
  private isClosed = false;

  constructor(
    private readonly env: TableEnv,
    private preferences: Preferences,
    onView: (view: TableView) => void,
  ) {
    const { map, room, secret, recent, checkpoint, log } = env;
    const loadId = hashOf(`${env.random()} ${env.random()}`).slice(0, 8);
    this.signer = signerFor(secret);
    const me = this.signer.key;
    for (const { key, text } of recent?.own ?? []) if (map.get(key) !== text) map.set(key, text);
    this.timer = new TickTimer(env.clock, () => this.tick());
    this.jobs = new DealJobs(me, secret, env.work, this.timer.soon);
    this.auditor = new ScoreAuditor(this.jobs, recent?.checked ?? [], log);
    this.progress = new ProgressKeeper(env, me, this.auditor);
    this.bots = new BotDriver(env, this.timer.soon);
    this.notices = new Notices(log);
    this.shown = new ViewPublisher(onView);
    const listeners = { onMove: this.onMove, onNote: this.onNote, log, random: env.random };
    this.log = new RecordLog({ map, room, me, checkpoint, lastHead: recent?.head ?? null, ...listeners });
    this.writer = new RecordWriter(env, this.signer, loadId, this.log);
    this.surroundings = new Surroundings(env, me, loadId, this.log);
    map.observe(this.onChange);
    this.timer.soon();
  }

  /** Null until the stored records have been read. */
  get view(): TableView | null {
    return this.shown.view;
  }

  get head(): MoveNode | null {
    return this.log.tree.head;
  }

  /** Opens the table to other devices. `companyOver` makes the argument from a network. */
  connect(makeCompany: (parts: TableParts) => Company): void {
    const { env, signer, log, absence, jobs, surroundings } = this;
    this.company = makeCompany({ env, signer, log, absence, jobs, presence: surroundings.presence });
    surroundings.heartbeat = this.company.heartbeat;
    this.timer.soon();
  }

  trimWith(trimmer: Trimmer): void {
    this.trimmer = trimmer;
    this.timer.soon();
  }

  hear(beat: string, path: BeatPath): void {
    if (!this.isClosed && this.surroundings.heartbeat?.hear(beat, path)) this.timer.soon();
  }

  /**
   * Asks for a seat, unless this player has said what they want before. The room's creator has theirs when this
   * resolves. A visitor may have to wait longer, until their page has reached the room.
   */
  async arrive(isCreator: boolean): Promise<void> {
    while (this.log.behind && !this.isClosed) {
      await new Promise<void>((resolve) => this.env.clock.after(READ_MS, resolve));
    }
    this.arrival = isCreator ? 'creator' : 'visitor';
    this.tick();
  }

  prefer(preferences: Preferences): void {
    this.preferences = preferences;
    this.timer.soon();
  }

  close(): void {
    this.isClosed = true;
    this.timer.stop();
    this.env.map.unobserve(this.onChange);
  }

  private readonly onChange = ({ keysChanged }: Y.YMapEvent<unknown>): void => {
    for (const key of keysChanged as Set<string>) this.log.onKeyChanged(key);
    this.timer.soon();
  };

  private readonly onMove = (node: MoveNode): void => {
    for (const listener of [this.auditor, this.notices, this.company]) listener?.add(node);
    if (node.parent && node.parent.children.length > 1 && !node.move?.early)
      this.env.log(`fork in round ${node.state.serial}`);
    if (node.move?.body.kind === 'cover') this.env.log(`cover in round ${node.state.serial}`);
  };

  private readonly onNote = ({ by, body }: Note): void => {
    const { presence } = this.surroundings;
    if (body.kind === 'sit') presence.expect(by);
    if (body.kind !== 'wait') return;
    // A note that comes with someone's return was written while they were cut off.
    const state = this.head?.state;
    if (
      body.deal === state?.deal.dealing.id &&
      state.seats.includes(by) &&
      presence.presentFor(by) > BEAT_MS
    ) {
      this.absence.keepWaiting(body.who, this.env.clock.now());
    }
  };

  private tick(): void {
    if (this.isClosed) return;
    const { env, log, timer, surroundings } = this;
    const until = env.clock.now() + READ_MS;
    surroundings.heartbeat?.noticeSleep();
    do log.read(() => env.clock.now() < until);
    while (!log.behind && this.trimmer?.plant());
    if (log.busy) timer.soon();
    if (!log.behind) this.auditor.check(log.tree);
    let snapshot = surroundings.snapshot();
    if (!log.behind) snapshot = this.actAndShow(snapshot);
    if (surroundings.heartbeat) timer.at(surroundings.heartbeat.tick(snapshot));
    // The network code may fail to load, and the others are then away like anyone else.
    else if (players(snapshot).length > 1) timer.at(snapshot.now + BEAT_MS);
    if (log.behind) return;
    this.progress.keep(snapshot.head, this.writer.own);
    if (this.trimmer) timer.at(this.trimmer.trim(snapshot));
    log.restore();
  }

  /** Returns a snapshot that includes whatever was written. */
  private actAndShow(before: TableSnapshot): TableSnapshot {
    const { absence, jobs, log, notices, surroundings } = this;
    const objection = this.company?.objection(before, this.shown.head);
    if (objection) return this.perform(before, objection) ? surroundings.snapshot() : before;
    if (!this.isScoreTrusted(before)) return before;

    absence.update(before);
    const hasWritten = this.attend(before);
    const snapshot = hasWritten ? surroundings.snapshot() : before;
    if (log.behind || !this.isScoreTrusted(snapshot)) return snapshot;
    if (hasWritten) absence.update(snapshot);
    notices.compare(snapshot, log.newer);
    const mayJoin = Boolean(this.company?.otherGame(snapshot));
    this.shown.publish(
      snapshot,
      buildView(snapshot, {
        pending: absence.pending,
        jobs,
        early: this.early,
        notices: notices.shown,
        mayJoin,
      }),
    );
    return snapshot;
  }

  private isScoreTrusted(snapshot: TableSnapshot): boolean {
    return this.auditor.isChecked(snapshot.head) || !!this.company?.mayWatchBeforeAudit(snapshot);
  }

  /** Does the first thing that falls to this device, and says whether there was one. */
  private attend(snapshot: TableSnapshot): boolean {
    const { arrival, surroundings } = this;
    if (snapshot.catchingUp) return false;
    const needsSeat = arrival !== null && !snapshot.notes.latest('sit', snapshot.me);
    if (needsSeat && (arrival === 'creator' || surroundings.hasFoundRoom(snapshot))) {
      return this.perform(snapshot, { note: { kind: 'sit', seat: 0, claim: null } });
    }
    const isLikelyBehind = surroundings.catchUp.isLikelyBehind(snapshot);
    for (const duty of this.allDuties(snapshot)) {
      const canWait = !('note' in duty && duty.note.kind === 'name');
      if (isLikelyBehind && canWait) return false;
      if (this.perform(snapshot, duty)) return true;
    }
    return false;
  }

  private *allDuties(snapshot: TableSnapshot): Generator<Duty> {
    const { absence, jobs, bots, early, preferences } = this;
    yield* duties(snapshot, { absence, jobs, bots, early, preferences });
    yield* this.company?.duties(snapshot) ?? [];
    if (this.trimmer && this.auditor.isAllChecked(snapshot.head)) yield* this.trimmer.duties(snapshot);
  }

  /** Says whether anything was written. */
  private perform(snapshot: TableSnapshot, duty: Duty): boolean {
    if ('at' in duty) {
      this.timer.at(duty.at);
      return false;
    }
    const mark = isQuorumOfSplit(snapshot) ? 'quorum' : undefined;
    const result =
      'note' in duty
        ? this.writer.note(duty.note)
        : this.writer.move(duty.parent ?? snapshot.head, duty.move, duty.isEarly ? 'early' : mark);
    if (result !== 'accepted') return false;
    if ('move' in duty) this.surroundings.catchUp.stopWaiting();
    if ('move' in duty && duty.timedOut)
      this.notices.tell({ id: `timed-out ${snapshot.head?.hash}`, kind: 'timed-out' });
    this.timer.soon();
    return true;
  }

  private runIntent<T>(intent: (context: IntentContext) => T): T | undefined {
    const { absence, surroundings, view } = this;
    if (this.isClosed || !view) return undefined;
    const snapshot = surroundings.snapshot();
    const isHeadShown = (snapshot.head?.hash ?? null) === this.shown.head;
    const result = intent({
      snapshot,
      view,
      absence,
      jobs: this.jobs,
      early: this.early,
      shownDeal: this.log.tree.get(this.shown.head)?.state.deal,
      otherGame: this.company?.otherGame(snapshot) ?? null,
      earlyStart: () => this.company?.earlyStart(snapshot),
      move: (move, parent) => void (isHeadShown && this.perform(snapshot, { move, parent })),
      note: (note) => this.perform(snapshot, { note }),
      excuse: (people) => {
        surroundings.goOnWithout(people);
        for (const person of people) absence.carryOn(person);
      },
      dismiss: (notice) => this.notices.dismiss(notice),
    });
    this.tick();
    return result;
  }
}
