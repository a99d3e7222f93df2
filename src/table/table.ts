import type * as Y from 'yjs';
import { hashOf } from '../deal/bytes.ts';
import { type Signer, signerFor } from '../deal/signature.ts';
import { BotDriver } from './actions/bot-driver.ts';
import { duties } from './actions/duties.ts';
import { type IntentContext, intentsFor } from './actions/intents.ts';
import { RedealVeto } from './actions/redeal-veto.ts';
import { cleanName } from './api/clean-text.ts';
import type { Intents } from './api/intents.ts';
import type { Preferences } from './api/settings.ts';
import type { TableView } from './api/view.ts';
import { DealJobs } from './dealing/deal-jobs.ts';
import { ScoreAuditor } from './dealing/score-auditor.ts';
import { checkpointAt } from './log/checkpoint.ts';
import type { MoveNode } from './log/move-tree.ts';
import { RecordLog } from './log/record-log.ts';
import { RecordWriter } from './log/record-writer.ts';
import { Absence, type Hold } from './players/absence.ts';
import { buildStartMove } from './players/next-deal.ts';
import { BEAT_MS, type BeatPath, Presence } from './players/presence.ts';
import { type Seating, seatingOf } from './players/seating.ts';
import { players, type TableSnapshot } from './players/snapshot.ts';
import type { NetworkPort, Recent, TableEnv } from './ports.ts';
import type { Note } from './protocol/records.ts';
import { Heartbeat } from './sync/heartbeat.ts';
import { buildView } from './view/build-view.ts';
import { Notices } from './view/notices.ts';

/** How long one tick may spend reading records before it lets the page draw. */
const READ_MS = 10;

/** One device's side of a table. It reads the map, does what falls to it, and shows the result. */
export class Table {
  readonly signer: Signer;
  readonly intents: Intents = intentsFor((act) => this.atDesk(act));
  /** Null until the stored records have been read. */
  view: TableView | null = null;
  private readonly ledger: RecordLog;
  private readonly scribe: RecordWriter;
  private readonly presence: Presence;
  private readonly secrets: DealJobs;
  private readonly auditor: ScoreAuditor;
  private readonly mind: BotDriver;
  private readonly absence = new Absence();
  private readonly objection = new RedealVeto();
  private readonly notices = new Notices();
  private pulse: Heartbeat | null = null;
  private hold: Hold | null = null;
  private seating: { readonly key: string; readonly value: Seating } | null = null;
  private timer: { readonly at: number; readonly cancel: () => void } | null = null;
  private kept: { recent: Recent | null; checkpoint: unknown } = { recent: null, checkpoint: null };
  private shownAs = '';
  private closed = false;

  constructor(
    private readonly device: TableEnv,
    private preferences: Preferences,
    private readonly onView: (view: TableView) => void,
  ) {
    const { map, room, secret, recent, checkpoint } = device;
    const soon = (): void => this.tickAt(0);
    this.signer = signerFor(secret);
    const me = this.signer.key;
    for (const { key, text } of recent?.own ?? []) if (map.get(key) !== text) map.set(key, text);
    this.presence = new Presence(room, this.signer, hashOf(`${device.random()}`).slice(0, 8), () =>
      device.clock.now(),
    );
    this.secrets = new DealJobs(me, secret, device.work, soon);
    this.auditor = new ScoreAuditor(this.secrets, recent?.checked ?? []);
    this.mind = new BotDriver(device, soon);
    const onLink = (link: MoveNode): void => {
      this.auditor.add(link);
      this.notices.add(link);
    };
    const lastHead = recent?.head ?? null;
    this.ledger = new RecordLog({
      map,
      room,
      me,
      checkpoint,
      lastHead,
      onLink,
      onNote: (note) => this.onNote(note),
    });
    this.scribe = new RecordWriter(device, this.signer, this.ledger);
    map.observe(this.onChange);
    soon();
  }

  get head(): MoveNode | null {
    return this.ledger.chain.head;
  }

  /** Opens the table to other devices. */
  connect(line: NetworkPort): void {
    this.pulse = new Heartbeat(line, this.device, this.presence, this.ledger);
    this.tickAt(0);
  }

  hear(beat: string, route: BeatPath): void {
    if (this.closed) return;
    this.pulse?.hear(beat, route);
    this.tickAt(0);
  }

  /** Once all that has come in is read, asks for a seat, unless this player has said what they want before. */
  async arrive(): Promise<void> {
    const { ledger, device } = this;
    while (ledger.behind && !this.closed)
      await new Promise<void>((resolve) => device.clock.after(READ_MS, resolve));
    if (this.closed) return;
    if (!ledger.notes.latest('sit', this.signer.key)) this.scribe.note({ kind: 'sit', seat: 0, claim: null });
    this.tick();
  }

  prefer(preferences: Preferences): void {
    this.preferences = preferences;
    this.tickAt(0);
  }

  close(): void {
    this.closed = true;
    this.timer?.cancel();
    this.device.map.unobserve(this.onChange);
  }

  private readonly onChange = ({ keysChanged }: Y.YMapEvent<unknown>): void => {
    for (const key of keysChanged as Set<string>) this.ledger.onKeyChanged(key);
    this.tickAt(0);
  };

  private onNote({ by, body }: Note): void {
    const state = this.head?.state;
    if (body.kind === 'sit') this.presence.expect(by);
    if (body.kind === 'wait' && body.deal === state?.deal.dealing.id && state.seats.includes(by)) {
      this.absence.keepWaiting(body.who, this.device.clock.now());
    }
  }

  private tickAt(time: number): void {
    if (this.closed || (this.timer && this.timer.at <= time)) return;
    this.timer?.cancel();
    const cancel = this.device.clock.after(Math.max(0, time - this.device.clock.now()), () => {
      this.timer = null;
      this.tick();
    });
    this.timer = { at: time, cancel };
  }

  private tick(): void {
    if (this.closed) return;
    const { clock } = this.device;
    const until = clock.now() + READ_MS;
    this.pulse?.noticeSleep();
    this.ledger.read(() => clock.now() < until);
    if (this.ledger.busy) this.tickAt(0);
    if (!this.ledger.behind) this.auditor.check(this.ledger.chain);
    let scene = this.scene();
    // A score is neither shown nor built on until this device has audited the deal for itself.
    if (!this.ledger.behind && (!scene.head || this.auditor.isChecked(scene.head))) {
      if (this.attend(scene)) this.tickAt(0);
      scene = this.scene();
      this.publish(scene);
    }
    if (this.pulse) this.tickAt(this.pulse.tick(scene));
    // The network code may fail to load, and the others are then away like anyone else.
    else if (players(scene).length > 1) this.tickAt(scene.now + BEAT_MS);
    this.remember(scene.head);
  }

  private scene(): TableSnapshot {
    const { head, presence } = this;
    const { notes } = this.ledger;
    const key = `${head?.state.seats.join()} ${head?.state.matchId} ${head?.state.members.length} ${notes.version}`;
    if (this.seating?.key !== key) this.seating = { key, value: seatingOf(head?.state ?? null, notes) };
    const relayUp = this.pulse?.line.relayUp ?? false;
    return {
      me: this.signer.key,
      now: this.device.clock.now(),
      head,
      notes,
      seating: this.seating.value,
      presence,
      relayUp,
    };
  }

  /** Does the first thing that falls to this device, and says whether there was one. */
  private attend(scene: TableSnapshot): boolean {
    const { me, head, notes } = scene;
    const { scribe, secrets, mind, preferences } = this;
    const { stalled } = this.absence;
    const name = cleanName(preferences.name);
    if (name !== notes.nameOf(me)) return scribe.note({ kind: 'name', name });

    const unfair = this.objection.judge(scene, this.ledger.chain, this.hold, stalled);
    if (unfair) {
      const rival = this.ledger.chain.rivalOf(
        unfair,
        ({ move }) => move?.body.kind !== 'start' || (!unfair.parent && move.by !== unfair.move?.by),
      );
      const on = rival?.tip ?? unfair.parent;
      if (rival?.writers.has(me)) return false;
      const lobby = { ...scene, head: null, seating: seatingOf(null, notes) };
      return scribe.move(on, on ? { kind: 'stay' } : buildStartMove(lobby, stalled, true));
    }
    if (this.pulse?.isCatchingUp(scene)) return false;

    for (const duty of duties(scene, this.holdOf(scene), { secrets, mind, preferences, stalled })) {
      if ('at' in duty) this.tickAt(duty.at);
      else if ('note' in duty ? scribe.note(duty.note) : scribe.move(head, duty.move)) {
        if ('move' in duty && duty.timedOut)
          this.notices.tell({ id: `timed-out ${head?.hash}`, kind: 'timed-out' });
        return true;
      }
    }
    return false;
  }

  private holdOf(scene: TableSnapshot): Hold | null {
    return (this.hold = scene.head && this.absence.hold(scene, scene.head.state));
  }

  private publish(scene: TableSnapshot): void {
    if (scene.head && !this.auditor.isChecked(scene.head)) return;
    this.notices.compare(scene, this.ledger.newer);
    const view = buildView(scene, this.holdOf(scene), this.secrets, this.notices.shown);
    // The large parts change only with a move or a note.
    const small = { ...view, match: 0, history: 0, chat: 0, round: 0, hintView: 0 };
    const shownAs = `${scene.head?.hash} ${scene.notes.version} ${JSON.stringify(small)}`;
    if (shownAs === this.shownAs) return;
    this.shownAs = shownAs;
    this.onView((this.view = view));
  }

  private remember(head: MoveNode | null): void {
    const { recent, checkpoint } = this.kept;
    if (this.ledger.behind) return;
    const now = { head: head?.hash ?? null, checked: this.auditor.checked, own: this.scribe.own };
    if (recent?.head !== now.head || recent.checked !== now.checked || recent.own !== now.own) {
      this.device.keepRecent((this.kept.recent = now));
    }
    if (!head?.tree.writers.has(this.signer.key) || checkpoint === head.state.lastScored) return;
    const settled = this.auditor.settledScore(head);
    if (!settled) return;
    this.kept.checkpoint = head.state.lastScored;
    this.device.keepCheckpoint(checkpointAt(settled, this.device.map));
  }

  private atDesk<T>(act: (desk: IntentContext) => T): T | undefined {
    if (this.closed || !this.view) return undefined;
    const scene = this.scene();
    const result = act({
      scene,
      view: this.view,
      absence: this.absence,
      move: (body) => this.scribe.move(scene.head, body),
      note: (body) => this.scribe.note(body),
      dismiss: (notice) => this.notices.dismiss(notice),
    });
    this.tick();
    return result;
  }
}
