// What each of a player's intents writes. Each is checked against the view, so a press that comes twice, late or
// from a page that is cut off does nothing.
import type { Action } from '../../rules/round.ts';
import type { Seat } from '../../rules/seats.ts';
import { cleanChat } from '../api/clean-text.ts';
import type { Intents } from '../api/intents.ts';
import type { Notice, TableOffer, TableView } from '../api/view.ts';
import type { DealJobs } from '../dealing/deal-jobs.ts';
import type { MoveNode } from '../log/move-tree.ts';
import type { Absence } from '../players/absence.ts';
import { buildStartMove } from '../players/next-deal.ts';
import { savedScoreNote } from '../players/next-setup.ts';
import type { OtherGame } from '../players/other-game.ts';
import { waitOf } from '../players/pending-step.ts';
import { tableShare } from '../players/quorum.ts';
import { hasReadResult } from '../players/result-reading.ts';
import { nextSeats } from '../players/seating.ts';
import { players, type TableSnapshot } from '../players/snapshot.ts';
import type { MoveBody, NoteBody } from '../protocol/schema.ts';
import { type Deal, isMatchOver, lastDealId } from '../protocol/state.ts';
import type { EarlyAnswer } from './early-answer.ts';
import { followNote } from './follow-note.ts';

const CHAT_RATE = { lines: 5, ms: 10_000 };

/** What an intent may use. Each runs on a fresh snapshot, and the table ticks after it. */
export interface IntentContext {
  readonly snapshot: TableSnapshot;
  readonly view: TableView;
  readonly absence: Absence;
  readonly jobs: DealJobs;
  readonly early: EarlyAnswer;
  /** The deal that `view` shows. The head may have moved on since. */
  readonly shownDeal: Deal | undefined;
  readonly otherGame: OtherGame | null;
  /** The `start` of a deal that was shuffled in the lobby, if it still fits the seats and settings. */
  readonly earlyStart: () => MoveNode | undefined;
  /** Does nothing unless the player has been shown the head that the move would follow. */
  readonly move: (body: MoveBody, parent?: MoveNode) => void;
  readonly note: (body: NoteBody) => boolean;
  /** The player has chosen to go on without these people. */
  readonly excuse: (people: readonly string[]) => void;
  readonly dismiss: (notice: Notice) => void;
}

export type RunIntent = <T>(intent: (context: IntentContext) => T) => T | undefined;

export function intentsFor(runIntent: RunIntent): Intents {
  const ifOffered = (offer: TableOffer, intent: (context: IntentContext) => unknown): void =>
    void runIntent((context) => context.view.offers.includes(offer) && intent(context));
  let saidAt: number[] = [];

  return {
    sit: (seat) => runIntent((context) => sit(context, seat)),
    leave: () => ifOffered('leave', ({ note }) => note({ kind: 'sit', seat: null, claim: null })),
    configure: (settings, from) =>
      ifOffered('configure', ({ note }) => note({ kind: 'setup', setup: { settings, from: from ?? null } })),
    discardScore: () => ifOffered('discard-score', discardScore),
    start: () => ifOffered('start', startMatch),
    openLobby: () => ifOffered('lobby', openLobby),
    joinOthers: () => ifOffered('join', joinOthers),
    act: (action) => runIntent((context) => act(context, action)),
    next: () => runIntent(next),
    keepWaiting: () => runIntent(keepWaiting),
    carryOn: () => ifOffered('carry-on', excuseAbsent),
    redeal: () => runIntent(redeal),
    remove: (seat) => runIntent((context) => remove(context, seat)),
    claim: (seat) =>
      runIntent(({ view, note }) => {
        const { person, offers } = view.places[seat];
        if (person && offers.includes('claim')) note({ kind: 'sit', seat, claim: person.id });
      }),
    approve: ({ seat, to }) =>
      runIntent(({ view, note }) => {
        const from = view.places[seat].person?.id;
        const isOffered = view.moves.some(
          (move) => move.seat === seat && move.to.id === to.id && move.mayApprove,
        );
        if (from && isOffered) note({ kind: 'approve', from, to: to.id });
      }),
    say: (typed) =>
      runIntent(({ snapshot, note }) => {
        const text = cleanChat(typed);
        saidAt = saidAt.filter((time) => Math.abs(snapshot.now - time) < CHAT_RATE.ms);
        if (text === '' || saidAt.length >= CHAT_RATE.lines) return false;
        saidAt.push(snapshot.now);
        return note({ kind: 'chat', text });
      }) ?? false,
    dismiss: (notice) => runIntent(({ dismiss }) => dismiss(notice)),
  };
}

/** The same text for the same action, in whatever order its fields and its two face-down cards come. */
const describe = (action: Action): string =>
  Object.entries('cards' in action ? { ...action, cards: [...(action.cards ?? [])].sort() } : action)
    .sort()
    .join();

function act({ view, shownDeal, jobs, early, move }: IntentContext, wanted: Action): void {
  const action = view.legal.find((legal) => describe(legal) === describe(wanted));
  if (!action || !shownDeal) return;
  // Every answer to an offer is kept first, so that none is lost to the other defender's answer arriving meanwhile.
  if (shownDeal.round.offer) early.keep(shownDeal, action);
  if (view.turn?.seat === action.seat) move(jobs.moveFor(shownDeal, action));
}

function sit({ view, note }: IntentContext, seat: Seat): void {
  const { person, offers } = view.places[seat];
  if (offers.includes('sit')) note({ kind: 'sit', seat, claim: null });
  else if (person && offers.includes('swap')) note({ kind: 'sit', seat, claim: null, swap: person.id });
}

function remove({ snapshot, view, note }: IntentContext, seat: Seat): void {
  const { person, offers } = view.places[seat];
  const { me, head, seating } = snapshot;
  if (!person) return;
  if (offers.includes('remove')) {
    note({
      kind: 'remove',
      who: person.id,
      barredFrom: seating.lobby ? null : (head?.state.matchId ?? null),
    });
  } else if (offers.includes('free')) {
    const isSure = !seating.lobby || (seating.seats.includes(me) && tableShare(snapshot) === 'majority');
    note(isSure ? { kind: 'remove', who: person.id, barredFrom: null } : { kind: 'free', who: person.id });
  }
}

function discardScore({ snapshot: { seating, notes }, note }: IntentContext): void {
  const brought = savedScoreNote(null, seating, notes);
  if (brought) note({ kind: 'discard', note: brought.hash });
}

function startMatch({ snapshot, absence, earlyStart, move, note }: IntentContext): void {
  const { me, head, notes } = snapshot;
  const prepared = earlyStart();
  if (prepared) move({ kind: 'vote' }, prepared);
  else if (!head || head.state.seats.includes(me)) move(buildStartMove(snapshot, absence));
  else if (notes.latest('begin', me)?.body.head !== head.hash) note({ kind: 'begin', head: head.hash });
}

function leaveResult({ snapshot: { me, head, notes }, note }: IntentContext): void {
  const deal = head && lastDealId(head.state);
  if (deal && !hasReadResult(head.state, notes, me)) note({ kind: 'ready', deal });
}

function next(context: IntentContext): void {
  const { snapshot, view } = context;
  if (view.phase !== 'result' && !view.offers.includes('rematch')) return;
  leaveResult(context);
  // If the others have begun the rematch, leaving the result is all that it takes to join them.
  if (view.phase === 'over' && snapshot.head && isMatchOver(snapshot.head.state)) startMatch(context);
}

function openLobby(context: IntentContext): void {
  const { head, seating, presence } = context.snapshot;
  const deal = head && lastDealId(head.state);
  if (deal && !seating.lobby) {
    context.note({ kind: 'lobby', deal, seats: nextSeats(seating, (person) => presence.isPresent(person)) });
  }
  leaveResult(context);
}

function joinOthers({ snapshot: { me, notes }, otherGame, note }: IntentContext): void {
  if (otherGame) note(followNote(notes, me, otherGame.leaving, otherGame.game));
}

function keepWaiting({ snapshot: { head }, view, absence, note }: IntentContext): void {
  const wait = waitOf(absence.pending);
  if (!head || !wait || view.seat === null || wait.stage === 'too-few') return;
  note({ kind: 'wait', deal: head.state.deal.dealing.id, who: wait.who });
}

/** One choice covers everyone who is away, so that the player is not asked again at the next seat. */
function excuseAbsent({ snapshot, absence, excuse }: IntentContext): void {
  const awaited = waitOf(absence.pending)?.who;
  excuse(
    players(snapshot).filter(
      (person) => person === awaited || !snapshot.presence.isPresentOrConnecting(person),
    ),
  );
}

function redeal(context: IntentContext): void {
  const { snapshot, view, absence, move } = context;
  const wait = waitOf(absence.pending);
  if (wait?.stage !== 'redeal' || !snapshot.head || view.seat === null) return;
  excuseAbsent(context);
  if (snapshot.presence.isPresentOrConnecting(wait.who))
    absence.markStalled(wait.who, snapshot.head.state.serial);
  move(buildStartMove(snapshot, absence, true));
}
