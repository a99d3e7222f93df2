// Shuffles a match's first deal while its players sit in the lobby. The moves are marked `early`, so they begin
// nothing until a player presses Start game and votes for them. No shares are given before that, so no card is seen.
import type { DealJobs } from '../dealing/deal-jobs.ts';
import type { MoveNode, MoveTree } from '../log/move-tree.ts';
import type { Absence } from '../players/absence.ts';
import { succession } from '../players/host.ts';
import { buildStartMove } from '../players/next-deal.ts';
import { isPresentAndUpToDate, players, type TableSnapshot } from '../players/snapshot.ts';
import { sortedJson } from '../protocol/sorted-json.ts';
import { nextStep } from '../protocol/state.ts';
import { dealMove, workAhead } from './deal-duties.ts';
import type { Duty } from './duty.ts';

/** How long seats and settings must stand still before they are dealt for. */
const SETTLED_MS = 700;
/** Each early deal costs every player about 15 KB, whether it is used or not. */
const MOST_EARLY_DEALS = 8;

export class EarlyDeal {
  private lineup = { text: '', since: 0 };

  /** The early `start` that is the same as the one that this device would write now, if there is one. */
  match(snapshot: TableSnapshot, tree: MoveTree, absence: Absence): MoveNode | undefined {
    return isReadyToDeal(snapshot) ? fittingStart(snapshot, tree, absence) : undefined;
  }

  *duties(snapshot: TableSnapshot, tree: MoveTree, absence: Absence, jobs: DealJobs): Generator<Duty> {
    if (!isReadyToDeal(snapshot)) return;
    const start = fittingStart(snapshot, tree, absence);
    yield* start ? dealSteps(snapshot, start, jobs) : this.begin(snapshot, tree, absence);
  }

  private *begin(snapshot: TableSnapshot, tree: MoveTree, absence: Absence): Generator<Duty> {
    const { me, head, now } = snapshot;
    const writer = succession(snapshot).find((person) => !head || head.state.seats.includes(person));
    if (writer !== me || earlyStarts(snapshot, tree).length >= MOST_EARLY_DEALS) return;
    const move = buildStartMove(snapshot, absence);
    const text = sortedJson(move);
    if (text !== this.lineup.text) this.lineup = { text, since: now };
    if (Math.abs(now - this.lineup.since) < SETTLED_MS) yield { at: this.lineup.since + SETTLED_MS };
    else yield { move, isEarly: true };
  }
}

/** Whether this is a lobby of several people, all of them here. One person's deal needs no shuffle. */
function isReadyToDeal(snapshot: TableSnapshot): boolean {
  const { me, seating, mustUpdate } = snapshot;
  if (!seating.lobby || mustUpdate) return false;
  const people = players(snapshot);
  const isHere = (person: string): boolean => isPresentAndUpToDate(snapshot, person);
  return people.length > 1 && people.includes(me) && people.every(isHere);
}

/** Those that nobody has voted for, lowest hash first. One that has a vote and is not the head has been turned down. */
const earlyStarts = ({ head }: TableSnapshot, tree: MoveTree): MoveNode[] =>
  (head?.children ?? tree.roots)
    .filter(({ move, supporters }) => move?.early && supporters.length === 0)
    .sort((a, b) => (a.hash < b.hash ? -1 : 1));

function fittingStart(snapshot: TableSnapshot, tree: MoveTree, absence: Absence): MoveNode | undefined {
  const wanted = sortedJson(buildStartMove(snapshot, absence));
  return earlyStarts(snapshot, tree).find(({ move }) => sortedJson(move?.body) === wanted);
}

function* dealSteps(snapshot: TableSnapshot, start: MoveNode, jobs: DealJobs): Generator<Duty> {
  let parent = start;
  while (parent.children[0]?.move?.early) parent = parent.children[0];
  const { state } = parent;
  const step = nextStep(state);
  if (
    (step.kind === 'key' || step.kind === 'shuffle') &&
    state.deal.dealing.dealers[step.dealer] === snapshot.me
  ) {
    const move = dealMove(snapshot, state, step, jobs);
    if (move !== 'pending' && move.kind === step.kind) yield { move, parent, isEarly: true };
  }
  workAhead(snapshot, state, jobs);
}
