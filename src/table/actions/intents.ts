import { matchWinner } from '../../rules/match.ts';
import { cleanChat } from '../api/clean-text.ts';
import type { Intents } from '../api/intents.ts';
import type { Notice, TableView } from '../api/view.ts';
import type { Absence } from '../players/absence.ts';
import { buildStartMove } from '../players/next-deal.ts';
import { hasReadResult, lastDealId, players, succession, type TableSnapshot } from '../players/snapshot.ts';
import type { MoveBody, NoteBody } from '../protocol/schema.ts';

/** At most this many lines in this many milliseconds. */
const CHAT_RATE = [5, 10_000] as const;

/** What an intent may use. Each runs on a scene made afresh, and the table ticks after it. */
export interface IntentContext {
  readonly scene: TableSnapshot;
  readonly view: TableView;
  readonly absence: Absence;
  move(body: MoveBody): boolean;
  note(body: NoteBody): boolean;
  dismiss(notice: Notice): void;
}

export function intentsFor(atDesk: <T>(act: (desk: IntentContext) => T) => T | undefined): Intents {
  const seated = (act: (desk: IntentContext) => unknown): void =>
    void atDesk((desk) => players(desk.scene).includes(desk.scene.me) && act(desk));
  const awaitedPerson = ({ scene, view }: IntentContext): string | null =>
    view.wait && scene.seating.seats[view.wait.seat];
  const deal = (desk: IntentContext): boolean =>
    desk.move(buildStartMove(desk.scene, desk.absence.stalled, true));
  let saidAt: number[] = [];

  return {
    sit: (seat) =>
      void atDesk((desk) => {
        if (desk.view.phase === 'lobby' || desk.view.seat === null)
          desk.note({ kind: 'sit', seat, claim: null });
      }),
    leave: () => void atDesk((desk) => desk.note({ kind: 'sit', seat: null, claim: null })),
    configure: (settings, from) =>
      seated((desk) => {
        // Changing a setting in the lobby keeps the saved score that the table was opened with.
        const opening = desk.scene.head ? null : desk.scene.notes.of('setup').at(-1)?.body.setup.from;
        desk.note({ kind: 'setup', setup: { settings, from: from ?? opening ?? null } });
      }),
    discardScore: () => undefined,
    openLobby: () => undefined,
    joinOthers: () => undefined,
    start: () => seated((desk) => !desk.scene.head && deal(desk)),
    act: (action) =>
      seated((desk) => {
        const fields = (each: object): string => Object.entries(each).sort().join();
        if (desk.view.legal.some((legal) => fields(legal) === fields(action)))
          desk.move({ kind: 'act', action });
      }),
    next: () =>
      void atDesk((desk) => {
        const { head, notes, me } = desk.scene;
        const last = head && lastDealId(head.state);
        if (!last || !['result', 'over'].includes(desk.view.phase)) return;
        if (!hasReadResult(head.state, notes, me)) desk.note({ kind: 'ready', deal: last });
        if (desk.view.seat !== null && matchWinner(head.state.match) !== null) deal(desk);
      }),
    keepWaiting: () =>
      seated((desk) => {
        const [who, head] = [awaitedPerson(desk), desk.scene.head];
        if (who && head) desk.note({ kind: 'wait', deal: head.state.deal.dealing.id, who });
      }),
    carryOn: () =>
      seated((desk) => {
        const who = awaitedPerson(desk);
        if (who) desk.absence.carryOn(who);
      }),
    redeal: () =>
      seated((desk) => {
        const [who, head] = [awaitedPerson(desk), desk.scene.head];
        if (desk.view.wait?.stage !== 'redeal' || !who || !head) return;
        if (desk.scene.presence.isPresentOrConnecting(who)) desk.absence.stalled.set(who, head.state.serial);
        deal(desk);
      }),
    remove: (seat) =>
      seated(({ scene, note }) => {
        const who = scene.seating.seats[seat];
        if (who === null || who === scene.me) return;
        const isHere = scene.presence.isPresent(who);
        if (succession(scene)[0] !== scene.me && (scene.head || isHere)) return;
        note({ kind: 'remove', who, barredFrom: isHere ? (scene.head?.state.matchId ?? null) : null });
      }),
    claim: (seat) =>
      void atDesk(({ scene, view, note }) => {
        const claim = scene.seating.seats[seat];
        if (view.seat === null && claim !== null) note({ kind: 'sit', seat, claim });
      }),
    approve: ({ seat, to }) =>
      seated(({ scene, note }) => {
        const from = scene.seating.seats[seat];
        if (from !== null) note({ kind: 'approve', from, to: to.id });
      }),
    say: (typed) =>
      atDesk(({ scene, note }) => {
        const text = cleanChat(typed);
        saidAt = saidAt.filter((time) => Math.abs(scene.now - time) < CHAT_RATE[1]);
        if (text === '' || saidAt.length >= CHAT_RATE[0]) return false;
        saidAt.push(scene.now);
        return note({ kind: 'chat', text });
      }) ?? false,
    dismiss: (notice) => void atDesk((desk) => desk.dismiss(notice)),
  };
}
