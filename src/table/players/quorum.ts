// A device cannot tell whether the others have left or it has itself been cut off. So what it may decide depends on
// how much of the table it can hear: two parts of a split table must never both go on without being asked.
import { players, type TableSnapshot } from './snapshot.ts';

/** How many of the players this device hears, itself included. Only one half can be the one with the relay. */
export type TableShare = 'majority' | 'half-with-relay' | 'half' | 'minority';

function shareAmong({ presence, relayUp }: TableSnapshot, people: readonly string[]): TableShare {
  const lead = 2 * people.filter((person) => presence.isPresent(person)).length - people.length;
  if (lead === 0) return relayUp ? 'half-with-relay' : 'half';
  return lead > 0 ? 'majority' : 'minority';
}

const isQuorum = (share: TableShare): boolean => share === 'majority' || share === 'half-with-relay';

/** The players, less any who never turned up for this match. A seat that was only kept for someone is not a vote. */
export function countedPlayers(snapshot: TableSnapshot): string[] {
  const { head, presence, reached, seating } = snapshot;
  const state = seating.lobby ? undefined : head?.state;
  const neverCame = (person: string): boolean =>
    state?.noShows.includes(person) === true &&
    !presence.isPresent(person) &&
    (reached || state.covered.includes(person));
  return players(snapshot).filter((person) => !neverCame(person));
}

export const tableShare = (snapshot: TableSnapshot): TableShare =>
  shareAmong(snapshot, countedPlayers(snapshot));

/** Whether this part of the table may go on without the rest, unasked. */
export const hasQuorum = (snapshot: TableSnapshot): boolean => isQuorum(tableShare(snapshot));

/** Whether a move written now deserves to win a tie at a fork: someone is away, and no other part can say the same. */
export const isQuorumOfSplit = (snapshot: TableSnapshot): boolean =>
  players(snapshot).some((person) => !snapshot.presence.isPresent(person)) &&
  isQuorum(shareAmong(snapshot, players(snapshot)));

/** Whether this device may arrange the next match: it hears most of the players, or would hear them if they came. */
export const mayArrange = (snapshot: TableSnapshot): boolean =>
  snapshot.reached || tableShare(snapshot) === 'majority';
