// A recap says how a match stood when one of its deals began. With that deal's `start`, it gives the same state as
// all the moves before, so a page that has a true one can do without them.
import * as v from 'valibot';
import { hashOf } from '../../deal/bytes.ts';
import { dealFromSeeds } from '../../deal/true-deal.ts';
import { freshScore, type RoundResult } from '../../rules/match.ts';
import { replay } from '../../rules/replay.ts';
import { type Action, newRound } from '../../rules/round.ts';
import type { Rules } from '../../rules/rules.ts';
import { bySeat } from '../../rules/seats.ts';
import { integer, list, MAX_ROWS, scoreSchema, seatSchema as seat } from '../api/score-schema.ts';
import { FAULT_KINDS } from '../api/view.ts';
import type { Move } from '../protocol/records.ts';
import { applyMove } from '../protocol/reducer.ts';
import * as schema from '../protocol/schema.ts';
import { sortedJson } from '../protocol/sorted-json.ts';
import { type Played, type TableState, unique } from '../protocol/state.ts';

const MOST_MEMBERS = 500;

/** A card that is played is written as its seat and its name, such as `2AS`. */
const action = v.union([
  v.pipe(
    v.string(),
    v.transform((text) => ({ type: 'card', seat: Number(text[0]), card: text.slice(1) })),
    v.object({ type: v.literal('card'), seat, card: schema.card }),
  ),
  schema.action,
  v.object({ type: v.picklist(['give', 'discard']), seat, cards: v.tuple([schema.card, schema.card]) }),
]);

const roundSchema = v.object({
  deal: schema.hash,
  /** Places in the recap's `members`, or -1 for a bot. */
  seats: list(integer(-1, MOST_MEMBERS), 4),
  /** Null, with no actions, if the round was forfeited. */
  seeds: v.nullable(list(schema.key, 4)),
  actions: list(action as v.GenericSchema<Action>, 64),
  fault: v.nullable(v.object({ by: schema.key, seat, kind: v.picklist(FAULT_KINDS) })),
});

const recapSchema = v.object({
  game: schema.hash,
  match: schema.hash,
  members: list(schema.key, MOST_MEMBERS),
  noShows: list(schema.key, 4),
  settings: schema.settings,
  score: scoreSchema,
  rounds: list(roundSchema, MAX_ROWS),
});

const shorten = (action: Action): Action | string =>
  action.type === 'card' ? `${action.seat}${action.card}` : action;

/** The recap of the state just after a `start`. Every device that has that state makes the same one. */
export function recapOf({ game, matchId, members, noShows, settings, match, played }: TableState): unknown {
  const { number, caller, tokens, carry, results } = match;
  return {
    game,
    match: matchId,
    members,
    noShows,
    settings,
    score: { number, caller, tokens, carry, results },
    rounds: played.map(({ dealId, seats, seeds, open, fault }) => ({
      deal: dealId,
      seats: seats.map((person) => members.indexOf(person ?? '')),
      seeds,
      actions: open?.actions.map(shorten) ?? [],
      fault,
    })),
  };
}

/** What players vouch for. */
export const digestOf = (recap: unknown): string => hashOf(sortedJson(recap));

/**
 * The state after `start`, or null if the recap does not fit it. The seats are always those that the `start` itself
 * names. So are the rules and the score, if it opens a match.
 */
export function stateFromRecap(start: Move, recap: unknown): TableState | null {
  const read = v.safeParse(recapSchema, recap);
  if (!read.success || start.body.kind !== 'start') return null;
  const { game, match: matchId, members, noShows, settings, score, rounds } = read.output;
  const own = start.body.setup;
  const setup = own ? { ...own, from: own.from ?? freshScore(score.caller) } : { settings, from: score };
  const opened = applyMove(null, { ...start, round: 1, body: { ...start.body, setup } });
  if (typeof opened === 'string' || rounds.length > score.results.length) return null;
  const state = { ...opened, game, serial: start.round, members: unique([...members, ...opened.members]) };
  if (own) return state;

  const results = score.results.slice(score.results.length - rounds.length);
  const played = rounds.flatMap((round, index) => playedFrom(round, results[index], settings.rules, members));
  if (played.length < rounds.length) return null;
  const lastScored = played.length > 0 ? { matchId, settings, match: state.match, played } : null;
  return { ...state, matchId, played, noShows, lastScored };
}

function playedFrom(
  { deal: dealId, seats: places, seeds, actions, fault }: v.InferOutput<typeof roundSchema>,
  result: RoundResult | undefined,
  rules: Rules,
  members: readonly string[],
): Played | [] {
  const hands = seeds && dealFromSeeds(seeds);
  if (!result || (seeds && !hands)) return [];
  const open = hands && { rules, caller: result.caller, hands, actions };
  const replayed = open && replay(open);
  if (replayed?.refused) return [];
  const seats = bySeat((seat) => members[places[seat] ?? -1] ?? null);
  const round = replayed?.steps.at(-1) ?? newRound(result.caller);
  return { dealId, seats, round, result, open, seeds, fault };
}
