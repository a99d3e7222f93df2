// The fields of a request to a bot, and the message for each that is malformed.
import * as v from 'valibot';
import { PACK, SUITS } from '../../rules/cards.ts';
import { COURT_KINDS } from '../../rules/court.ts';
import { parseRules } from '../../rules/parse-rules.ts';
import { OFFER_KINDS } from '../../rules/round.ts';
import { PRESET_NAMES, PRESETS, type Rules } from '../../rules/rules.ts';
import { SEATS } from '../../rules/seats.ts';
import { describeRulesFault } from '../house-rules.ts';
import { BadLine, isObject, readObject } from './lines.ts';

const seat = v.picklist(SEATS, 'must be a seat from 0 to 3');
const card = v.picklist(PACK, 'must be a card such as "TS"');
const preset = v.picklist(PRESET_NAMES, `must be "${PRESET_NAMES.join('" or "')}"`);
const faceDown = v.optional(v.nullable(v.strictTuple([card, card], 'must be two cards or null')));
const whole = (least: number): v.GenericSchema<number> => {
  const message = `must be a whole number from ${least} to 999`;
  return v.pipe(v.number(message), v.integer(message), v.minValue(least, message), v.maxValue(999, message));
};

const basicFields = v.object({
  seat,
  caller: seat,
  trump: v.nullable(v.picklist(SUITS, 'must be "S", "H", "D", "C" or null')),
  hand: v.array(card, 'must be a list of cards'),
  plays: v.array(v.object({ seat, card }, 'must have a seat and a card'), 'must be a list of plays'),
  target: v.optional(whole(1), 10),
  tokens: v.optional(v.strictTuple([whole(0), whole(0)], 'must be two numbers'), [0, 0]),
  carry: v.optional(whole(0), 0),
});

const houseFields = v.object({
  blind: v.nullish(
    v.object(
      { index: v.picklist([0, 1, 2, 3], 'must be from 0 to 3'), card },
      'must have an index and a card',
    ),
  ),
  offer: v.nullish(v.picklist(OFFER_KINDS, 'must be "half", "full" or "redeal"')),
  court: v.nullish(
    v.object(
      {
        kind: v.picklist(COURT_KINDS, 'must be "half" or "full"'),
        seat,
        firstTrump: v.picklist(SUITS, 'must be "S", "H", "D" or "C"'),
        given: faceDown,
        discarded: faceDown,
      },
      'must have a kind, a seat and a firstTrump',
    ),
  ),
  askedRedeal: v.nullish(seat),
  announcer: v.nullish(seat),
  declined: v.nullish(v.array(seat, 'must be a list of seats')),
});

export type BotRequest = v.InferOutput<typeof basicFields> &
  v.InferOutput<typeof houseFields> & { readonly rules: Rules };

function parse<T>(schema: v.GenericSchema<unknown, T>, input: unknown): T {
  const parsed = v.safeParse(schema, input, { abortEarly: true });
  if (parsed.success) return parsed.output;
  const [issue] = parsed.issues;
  const fault =
    issue.input === undefined ? 'is missing' : `${issue.message}, not ${issue.received.slice(0, 40)}`;
  throw new BadLine(`${v.getDotPath(issue)} ${fault}`);
}

/** With a preset's name for `rules`, the fields of the house rules are ignored, like any other unknown field. */
export function readRequestShape(line: string): BotRequest {
  const input = readObject(line);
  if (!isObject(input.rules)) {
    const rules = PRESETS[parse(v.object({ rules: preset }), input).rules];
    return { rules, ...parse(basicFields, input) };
  }
  const base = parse(v.object({ rules: v.object({ preset: v.optional(preset, 'payas') }) }), input).rules
    .preset;
  const changes = Object.fromEntries(Object.entries(input.rules).filter(([name]) => name !== 'preset'));
  const { rules, fault } = parseRules(changes, PRESETS[base]);
  if (fault) throw new BadLine(`rules: ${describeRulesFault(fault)}`);
  return { rules, ...parse(basicFields, input), ...parse(houseFields, input) };
}
