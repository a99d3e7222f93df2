// Reads and writes the lines of the bot protocol, which docs/bots.md describes.
import * as v from 'valibot';
import { Deals } from '../bots/beliefs/deals.ts';
import { Position } from '../bots/bitboard/position.ts';
import { type Card, PACK, suitOf, SUITS } from '../rules/cards.ts';
import { act, type Action, newRound, nextTurn, type Round } from '../rules/round.ts';
import { PRESET_NAMES, presetOf, PRESETS } from '../rules/rules.ts';
import { legalActions, type SeatView } from '../rules/seat-view.ts';
import { SEATS } from '../rules/seats.ts';

/** A line that breaks the bot protocol. The message says how. */
export class BadLine extends Error {}

const seat = v.picklist(SEATS, 'must be a seat from 0 to 3');
const card = v.picklist(PACK, 'must be a card such as "TS"');
const whole = (least: number): v.GenericSchema<number> => {
  const message = `must be a whole number from ${least} to 999`;
  return v.pipe(v.number(message), v.integer(message), v.minValue(least, message), v.maxValue(999, message));
};
const Request = v.object({
  rules: v.picklist(PRESET_NAMES, `must be "${PRESET_NAMES.join('" or "')}"`),
  seat,
  caller: seat,
  trump: v.nullable(v.picklist(SUITS, 'must be "S", "H", "D", "C" or null')),
  hand: v.array(card, 'must be a list of cards'),
  plays: v.array(v.object({ seat, card }, 'must have a seat and a card'), 'must be a list of plays'),
  target: v.optional(whole(1), 10),
  tokens: v.optional(v.strictTuple([whole(0), whole(0)], 'must be two numbers'), [0, 0]),
  carry: v.optional(whole(0), 0),
});
type Request = v.InferOutput<typeof Request>;

function readObject(line: string): Record<string, unknown> {
  let value: unknown;
  try {
    value = JSON.parse(line.trim());
  } catch {
    throw new BadLine('the line is not JSON');
  }
  if (typeof value === 'object' && value !== null && !Array.isArray(value)) return { ...value };
  throw new BadLine('the line is not a JSON object');
}

function checkShape(line: string): Request {
  const parsed = v.safeParse(Request, readObject(line), { abortEarly: true });
  if (parsed.success) return parsed.output;
  const [issue] = parsed.issues;
  const fault =
    issue.input === undefined ? 'is missing' : `${issue.message}, not ${issue.received.slice(0, 40)}`;
  throw new BadLine(`${v.getDotPath(issue)} ${fault}`);
}

function playThrough({ rules, caller, trump, plays }: Request): Round {
  if (trump === null && plays.length > 0) throw new BadLine('no card can be played before trump is named');
  let round: Round = { ...newRound(caller), trump };
  for (const [index, play] of plays.entries()) {
    const outcome = act(PRESETS[rules], round, { type: 'card', ...play });
    if (!outcome.ok) {
      const due = nextTurn(PRESETS[rules], round)?.seat;
      throw new BadLine(`plays.${index} is out of turn: seat ${due} was to play, not seat ${play.seat}`);
    }
    round = outcome.round;
  }
  return round;
}

function checkVoids({ seat, hand, plays }: Request): void {
  for (const [index, play] of plays.entries()) {
    const led = suitOf(plays[index & ~3]!.card);
    if (suitOf(play.card) === led) continue;
    const later = plays.slice(index).flatMap((each) => (each.seat === play.seat ? each.card : []));
    const kept = [...later, ...(play.seat === seat ? hand : [])].find((each) => suitOf(each) === led);
    if (kept) throw new BadLine(`seat ${play.seat} did not follow suit in plays.${index}, yet held ${kept}`);
  }
}

/** The view that a request describes. Throws `BadLine` unless some real round could have led to it. */
export function readRequest(line: string): SeatView {
  const request = checkShape(line);
  const { seat, hand, plays, trump, target, tokens, carry } = request;
  const cards: Card[] = [...hand, ...plays.map((play) => play.card)];
  const twice = cards.find((each, index) => cards.indexOf(each) !== index);
  if (twice) throw new BadLine(`${twice} appears twice`);
  if (Math.max(...tokens) >= target)
    throw new BadLine(`the match is over: a team has reached ${target} tokens`);

  const rules = PRESETS[request.rules];
  const round = playThrough(request);
  const turn = nextTurn(rules, round);
  if (!turn) throw new BadLine('the round is over');
  if (turn.seat !== seat) throw new BadLine(`it is seat ${turn.seat}'s turn, not seat ${seat}'s`);
  const size = trump === null ? 4 : 8 - (plays.length >> 2);
  if (hand.length !== size) throw new BadLine(`hand has ${hand.length} cards where it must have ${size}`);
  checkVoids(request);

  const view = { rules, target, tokens, carry, round, seat, hand };
  if (trump !== null && new Deals(view, Position.history(round).at(-1)!).total === 0) {
    throw new BadLine('no deal fits: the unseen cards cannot all be with seats that still hold their suits');
  }
  return view;
}

export function writeRequest({ rules, seat, round, hand }: SeatView): string {
  const { caller, trump, plays } = round;
  return JSON.stringify({ rules: presetOf(rules), seat, caller, trump, hand, plays });
}

/** The presets call for no other kinds of action. */
const answerOf = (action: Action): { trump?: string; card?: string } =>
  action.type === 'trump' ? { trump: action.suit } : action.type === 'card' ? { card: action.card } : {};

export const writeAnswer = (action: Action): string => JSON.stringify(answerOf(action));

/** The legal action that an answer names. Throws `BadLine` if it names none. */
export function readAnswer(line: string, view: SeatView): Action {
  const answer = readObject(line);
  const field = view.round.trump === null ? 'trump' : 'card';
  const legal = legalActions(view);
  const action = legal.find((each) => answerOf(each)[field] === answer[field]);
  if (action) return action;
  throw new BadLine(`"${field}" must be one of ${legal.map((each) => answerOf(each)[field]).join(' ')}`);
}
