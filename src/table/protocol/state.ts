// The state that a line of moves leads to, and the questions that can be answered from it alone.
import type { Transcript } from '../../deal/audit.ts';
import type { Dealing, DealKey, Half, Shares } from '../../deal/dealing.ts';
import { at } from '../../deal/group.ts';
import { type Match, matchWinner, type RoundResult } from '../../rules/match.ts';
import type { OpenRound } from '../../rules/replay.ts';
import { type Action, isSecondFourDue, nextTurn, type Round, type Turn } from '../../rules/round.ts';
import type { BySeat, Seat } from '../../rules/seats.ts';
import type { TableSettings } from '../api/settings.ts';
import type { FaultKind } from '../api/view.ts';

/** People by their keys; null for a bot. */
export type Seats = BySeat<string | null>;

/** Who answers for a move: its author, and the seat that was theirs. */
export interface Author {
  readonly by: string;
  readonly seat: Seat;
}

/** What one move added to a deal. */
export interface Written<T> extends Author {
  readonly hash: string;
  readonly value: T;
}

export type FaceDownStep = 'give' | 'discard';

/** One round in progress, from its start to its score. The lists of steps are in the dealers' order. */
export interface Deal {
  readonly dealing: Dealing;
  /** For each dealer, the person who now has their seat, then whoever else has been given their seed. */
  readonly keepers: readonly (readonly string[])[];
  readonly keys: readonly Written<DealKey>[];
  readonly decks: readonly Written<string>[];
  readonly shares: readonly [readonly Written<Shares>[], readonly Written<Shares>[]];
  readonly round: Round;
  readonly actions: readonly Written<Action>[];
  /** The sealed cards of a full court. In `round` and `actions` they are null. */
  readonly sealed?: { readonly [Step in FaceDownStep]?: Written<readonly string[]> };
  readonly protest: Author | null;
  readonly seeds: readonly string[];
  readonly scored: boolean;
}

/** A scored round. `open` and `seeds` are null if it was forfeited. */
export interface Played {
  readonly dealId: string;
  readonly seats: Seats;
  readonly round: Round;
  readonly result: RoundResult;
  readonly open: OpenRound | null;
  readonly seeds: readonly string[] | null;
  readonly fault: (Author & { readonly kind: FaultKind }) | null;
}

/** A match, as far as it has been scored. */
export interface Standing {
  readonly matchId: string;
  readonly settings: TableSettings;
  readonly match: Match;
  readonly played: readonly Played[];
}

/** The table after a move. Plain data, because a checkpoint stores it. */
export interface TableState extends Standing {
  /** The hash of the first move of this line. It names the game, where a room holds rival ones. */
  readonly game: string;
  /** The format of the match's first move, which all its other moves must have. */
  readonly format: number;
  /** Counts the room's rounds across matches. A redeal for an absence keeps it, but not one without trumps. */
  readonly serial: number;
  readonly seats: Seats;
  /** Everyone who has ever had a seat. */
  readonly members: readonly string[];
  /** People for whom someone else has moved since they last did. */
  readonly covered: readonly string[];
  /** People who were seated when the match began, and have written no move in it yet. */
  readonly noShows: readonly string[];
  readonly deal: Deal;
  /** How things stood after the latest round that was not redealt, which may have ended the match before this one. */
  readonly lastScored: Standing | null;
}

export type Step =
  | { readonly kind: 'key' | 'shuffle' | 'reveal'; readonly dealer: number }
  | { readonly kind: 'shares'; readonly dealer: number; readonly half: Half }
  | { readonly kind: 'act'; readonly dealer: number; readonly turn: Turn }
  | { readonly kind: 'score' }
  | { readonly kind: 'start' };

/** The move that the table needs next. */
export function nextStep({ deal, match }: TableState): Step {
  const { dealing, keys, decks, shares, round, seeds } = deal;
  const count = dealing.dealers.length;
  if (deal.scored) return { kind: 'start' };
  if (!deal.protest) {
    if (keys.length < count) return { kind: 'key', dealer: keys.length };
    if (decks.length < count) return { kind: 'shuffle', dealer: decks.length };
    for (const half of halvesDue(round)) {
      if (shares[half].length < count) return { kind: 'shares', dealer: shares[half].length, half };
    }
    const turn = nextTurn(match.rules, round);
    if (turn) return { kind: 'act', dealer: dealing.holders[turn.seat], turn };
  }
  return seeds.length < count ? { kind: 'reveal', dealer: seeds.length } : { kind: 'score' };
}

/** Nobody gives shares for the second four until they are due, so in a half court no device can open them. */
export const halvesDue = (round: Round): readonly Half[] => (isSecondFourDue(round) ? [0, 1] : [0]);

export const peopleIn = (seats: Seats): string[] => seats.filter((person) => person !== null);

export function seatOf(seats: Seats, person: string): Seat | null {
  const seat = seats.indexOf(person);
  return seat < 0 ? null : (seat as Seat);
}

export const unique = <T>(items: readonly T[]): T[] => [...new Set(items)];

/** Who may write a step, the one with the best right first. */
export function entitled({ deal, seats }: TableState, step: Step): string[] {
  if (step.kind === 'score' || step.kind === 'start') return peopleIn(seats);
  const owner = step.kind === 'act' ? seats[step.turn.seat] : null;
  return unique([...(owner ? [owner] : []), ...at(deal.keepers, step.dealer)]);
}

/** Who has the seat that a dealer had when the deal began. */
export const ownerOf = (deal: Deal, dealer: number): string => at(at(deal.keepers, dealer), 0);

/**
 * Whether anyone can have seen a card of this deal. The last dealer can as soon as all the others have given their
 * shares. Until then, dealing again takes nothing from anyone.
 */
export const isSeen = ({ dealing, shares, protest }: Deal): boolean =>
  protest !== null || shares[0].length >= Math.max(1, dealing.dealers.length - 1);

export const isMatchOver = ({ match }: Standing): boolean => matchWinner(match) !== null;

/** The id of the deal that was scored last. */
export const lastDealId = ({ lastScored }: TableState): string | undefined =>
  lastScored?.played.at(-1)?.dealId;

/** The steps that the audit checks, in the order in which it counts them. */
export const dealSteps = ({ keys, decks, shares }: Deal): Written<unknown>[] => [
  ...keys,
  ...decks,
  ...shares.flat(),
];

/** Changes with every move that takes the round forward, and with no other. Two branches of a fork never share it. */
export function progressOf({ deal }: TableState): string {
  const latest = [dealSteps(deal), deal.actions].map((moves) => moves.at(-1)?.hash);
  return [deal.dealing.id, latest, deal.seeds.length, deal.scored, deal.protest !== null].join();
}

export const valuesOf = <T>(steps: readonly Written<T>[]): T[] => steps.map(({ value }) => value);

export const transcriptOf = ({ keys, decks, shares }: Deal): Transcript => ({
  keys: valuesOf(keys),
  decks: valuesOf(decks),
  shares: [valuesOf(shares[0]), valuesOf(shares[1])],
});
