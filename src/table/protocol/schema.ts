import * as v from 'valibot';
import { LEVELS } from '../../bots/levels.ts';
import { PACK, SUITS } from '../../rules/cards.ts';
import { RULE_CHOICES, RULE_NAMES, type Rules } from '../../rules/rules.ts';
import { MARKS } from '../../rules/scoring.ts';
import { SEATS } from '../../rules/seats.ts';
import { CHAT_LENGTH, NAME_LENGTH, UNITS_PER_CHARACTER } from '../api/clean-text.ts';
import { TIMERS } from '../api/settings.ts';

export const whole = (min: number, max: number): v.GenericSchema<number> =>
  v.custom((value) => Number.isInteger(value) && (value as number) >= min && (value as number) <= max);
export const text = (min: number, max = min): v.GenericSchema<string> =>
  v.custom((value) => typeof value === 'string' && value.length >= min && value.length <= max);
export const list = <T>(item: v.GenericSchema<T>, most: number): v.GenericSchema<readonly T[]> =>
  v.pipe(v.array(item), v.maxLength(most));
const pair = <T>(item: v.GenericSchema<T>): v.GenericSchema<readonly [T, T]> => v.tuple([item, item]);
const four = <T>(item: v.GenericSchema<T>): v.GenericSchema<readonly [T, T, T, T]> =>
  v.tuple([item, item, item, item]);

export const key = text(43);
export const hash = text(32);
const seat = v.picklist(SEATS);
const card = v.picklist(PACK);
const suit = v.picklist(SUITS);
const dealer = whole(0, 3);
const tokens = pair(whole(0, 9999));
const roundNumber = whole(1, 99_999);

const rules = v.object(
  Object.fromEntries(RULE_NAMES.map((name) => [name, v.picklist(RULE_CHOICES[name] as readonly string[])])),
) as unknown as v.GenericSchema<Rules>;

const setup = v.object({
  settings: v.object({
    rules,
    target: whole(1, 99),
    level: v.picklist(LEVELS),
    timer: v.picklist(TIMERS),
    hints: v.boolean(),
  }),
  /** A saved score to go on from. */
  from: v.nullable(
    v.object({
      number: roundNumber,
      caller: seat,
      tokens,
      carry: whole(0, 9999),
      results: list(
        v.object({
          number: roundNumber,
          caller: seat,
          trump: v.nullable(suit),
          tricks: pair(whole(0, 8)),
          gained: tokens,
          tokens,
          mark: v.nullable(v.picklist(MARKS)),
        }),
        200,
      ),
    }),
  ),
});

const action = v.variant('type', [
  v.object({ type: v.literal('trump'), seat, suit }),
  v.object({ type: v.literal('blind'), seat, index: whole(0, 3) }),
  v.object({ type: v.literal('show'), seat, card }),
  v.object({ type: v.literal('announce'), seat, yes: v.boolean() }),
  v.object({ type: v.literal('card'), seat, card }),
]);

const box = text(0, 256);
const proof = text(86);

export const move = v.variant('kind', [
  /** Opens a deal. `setup` makes it the first of a match. Its author holds the bots' and the guests' seats. */
  v.object({
    kind: v.literal('start'),
    seats: four(v.nullable(key)),
    guests: list(seat, 3),
    setup: v.nullable(setup),
  }),
  v.object({
    kind: v.literal('key'),
    key: v.object({ point: key, proof: text(0, 86), slope: text(0, 43), boxes: list(box, 4) }),
  }),
  v.object({ kind: v.literal('shuffle'), deck: text(0, 2731) }),
  v.object({ kind: v.literal('shares'), shares: four(box) }),
  v.object({ kind: v.literal('act'), action }),
  /** Ends the round early for an audit: the author's cards do not open, or someone else has played one. */
  v.object({ kind: v.literal('protest') }),
  v.object({ kind: v.literal('reveal'), seed: key }),
  /** `falseStep` is the audit's finding. */
  v.object({ kind: v.literal('score'), falseStep: v.nullable(whole(0, 15)), tokens }),
  /** `to` has proved that they hold a dealer's seed: a seated person to cover, anyone else to take the seat. */
  v.object({ kind: v.literal('cover'), dealer, to: key, proof }),
  /** Changes nothing, but puts its author's weight on this branch. */
  v.object({ kind: v.literal('stay') }),
]);

export const note = v.variant('kind', [
  v.object({ kind: v.literal('name'), name: text(0, NAME_LENGTH * UNITS_PER_CHARACTER) }),
  /** The author's standing wish: a seat, the seat of `claim` on another device, or none. */
  v.object({ kind: v.literal('sit'), seat: v.nullable(seat), claim: v.nullable(key) }),
  v.object({ kind: v.literal('approve'), from: key, to: key }),
  /** Unless `barredFrom` names the match in play, the person may ask for a seat again. */
  v.object({ kind: v.literal('remove'), who: key, barredFrom: v.nullable(hash) }),
  v.object({ kind: v.literal('setup'), setup }),
  v.object({ kind: v.literal('host') }),
  /** The author has read the result of this deal. */
  v.object({ kind: v.literal('ready'), deal: hash }),
  v.object({ kind: v.literal('wait'), deal: hash, who: key }),
  v.object({ kind: v.literal('release'), deal: hash, dealer, holder: dealer, to: key, box }),
  v.object({ kind: v.literal('proof'), deal: hash, dealer, proof }),
  v.object({ kind: v.literal('chat'), text: text(1, CHAT_LENGTH * UNITS_PER_CHARACTER) }),
]);

export type Setup = v.InferOutput<typeof setup>;
export type MoveBody = v.InferOutput<typeof move>;
export type NoteBody = v.InferOutput<typeof note>;
