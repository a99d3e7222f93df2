// The body of every kind of record. docs/architecture.md says who may write each, and when.
import * as v from 'valibot';
import { LEVELS } from '../../bots/levels.ts';
import { PACK, SUITS } from '../../rules/cards.ts';
import { COURT_KINDS } from '../../rules/court.ts';
import { parseRules } from '../../rules/parse-rules.ts';
import { OFFER_KINDS } from '../../rules/round.ts';
import { CHAT_LENGTH, NAME_LENGTH, UNITS_PER_CHARACTER } from '../api/clean-text.ts';
import {
  integer,
  list,
  MAX_TARGET,
  scoreSchema,
  seatSchema as seat,
  tokensSchema,
} from '../api/score-schema.ts';
import { TIMERS } from '../api/settings.ts';

/** A string of `min` to `max` UTF-16 units. */
export const text = (min: number, max = min): v.GenericSchema<string> =>
  v.custom((value) => typeof value === 'string' && value.length >= min && value.length <= max);
const four = <T>(item: v.GenericSchema<T>): v.GenericSchema<readonly [T, T, T, T]> =>
  v.tuple([item, item, item, item]);

/** 32 bytes: a person's public key, a point or a seed. */
export const key = text(43);
export const hash = text(32);
/** Random for each time that a page opens a table. */
export const loadId = text(8);
/** Counts a room's rounds across its matches. */
export const serial = integer(0, 1e9);
/** How many games a `follow` note can name as left. */
export const MOST_GAMES_LEFT = 16;

export const card = v.picklist(PACK);
/** A place in a deal's list of dealers. */
const dealer = integer(0, 3);
/** Something encrypted to one person. */
const box = text(0, 256);
/** A proof of knowing a seed. */
const proof = text(86);
const seats = four(v.nullable(key));

const rules = v.pipe(
  v.unknown(),
  v.check((input) => parseRules(input).fault === null),
  v.transform((input) => parseRules(input).rules),
);

export const settings = v.object({
  rules,
  target: integer(1, MAX_TARGET),
  level: v.picklist(LEVELS),
  timer: v.picklist(TIMERS),
  hints: v.boolean(),
});

const setup = v.object({
  settings,
  /** A saved score to go on from. */
  from: v.nullable(scoreSchema),
});

export const action = v.variant('type', [
  v.object({ type: v.literal('trump'), seat, suit: v.picklist(SUITS) }),
  v.object({ type: v.literal('blind'), seat, index: integer(0, 3) }),
  v.object({ type: v.literal('show'), seat, card }),
  v.object({ type: v.literal('court'), seat, kind: v.picklist(COURT_KINDS) }),
  v.object({ type: v.literal('pass'), seat, kind: v.picklist(OFFER_KINDS) }),
  v.object({ type: v.literal('redeal'), seat }),
  v.object({ type: v.literal('confirm'), seat, noTrumps: v.boolean() }),
  // The face-down cards of a full court are never in a record's action.
  v.object({
    type: v.picklist(['give', 'discard']),
    seat,
    cards: v.null(),
  }),
  v.object({ type: v.literal('announce'), seat, yes: v.boolean() }),
  v.object({ type: v.literal('card'), seat, card }),
]);

export const move = v.variant('kind', [
  /**
   * Opens a deal. With a `setup` it opens a match too. `guests` are the seats of people who are away: they take
   * no part in the shuffle, and the author's device plays their cards and the bots'.
   */
  v.object({ kind: v.literal('start'), seats, guests: list(seat, 3), setup: v.nullable(setup) }),
  v.object({
    kind: v.literal('key'),
    key: v.object({ point: key, proof: text(0, 86), slope: text(0, 43), boxes: list(box, 4) }),
  }),
  v.object({ kind: v.literal('shuffle'), deck: text(0, 2731) }),
  v.object({ kind: v.literal('shares'), shares: four(box) }),
  /** `sealed` goes with `give` and `discard`: their two cards, in a box for each device that may know them. */
  v.object({ kind: v.literal('act'), action, sealed: v.optional(list(box, 4)) }),
  /** Ends the round early for an audit: the author's cards do not open, or someone else has played one. */
  v.object({ kind: v.literal('protest') }),
  v.object({ kind: v.literal('reveal'), seed: key }),
  /** `falseStep` is the place of the first step of the deal that the audit found to be false, if there is one. */
  v.object({ kind: v.literal('score'), falseStep: v.nullable(integer(0, 15)), tokens: tokensSchema }),
  /** `to` has proved that they know a dealer's seed. If they are seated, they cover the seat. If not, they take it. */
  v.object({ kind: v.literal('cover'), dealer, to: key, proof }),
  /** Changes nothing. It opens or supports a branch beside a start that the author objects to. */
  v.object({ kind: v.literal('stay') }),
  /** Counts its author among the supporters of its parent, in the fork rule. No move can follow a vote. */
  v.object({ kind: v.literal('vote') }),
]);

export const note = v.variant('kind', [
  v.object({ kind: v.literal('name'), name: text(0, NAME_LENGTH * UNITS_PER_CHARACTER) }),
  /**
   * The seat that the author wants, or null to leave. `claim` says "that person is me, on another device". `swap`
   * is whom the author saw in the seat and means to change places with.
   */
  v.object({ kind: v.literal('sit'), seat: v.nullable(seat), claim: v.nullable(key), swap: v.optional(key) }),
  v.object({ kind: v.literal('approve'), from: key, to: key }),
  /** Unless `barredFrom` names the match in play, the person may ask for a seat again. */
  v.object({ kind: v.literal('remove'), who: key, barredFrom: v.nullable(hash) }),
  /** Frees a lobby seat until its owner shows up. For an author who cannot rule out being the one cut off. */
  v.object({ kind: v.literal('free'), who: key }),
  /** Cancels every earlier `free` of the author's seat. */
  v.object({ kind: v.literal('here') }),
  v.object({ kind: v.literal('setup'), setup }),
  /** Drops the saved score that this `setup` note brought. */
  v.object({ kind: v.literal('discard'), note: hash }),
  /** Opens a lobby with these seats, after the match that this deal ended. */
  v.object({ kind: v.literal('lobby'), deal: hash, seats }),
  /** Start game, pressed at this head by someone who had no seat in the last match and so cannot write a start. */
  v.object({ kind: v.literal('begin'), head: hash }),
  /**
   * Among rival games, each named by its first move: the one that the author joined, and those that they left.
   * Where the author chose between two stretches of one game, `joined` is a later move of the chosen one.
   */
  v.object({ kind: v.literal('follow'), joined: v.nullable(hash), left: list(hash, MOST_GAMES_LEFT) }),
  v.object({ kind: v.literal('host') }),
  /** The author has read the result of this deal. */
  v.object({ kind: v.literal('ready'), deal: hash }),
  /** The author has pressed Keep waiting. */
  v.object({ kind: v.literal('wait'), deal: hash, who: key }),
  /** What `holder` has of a dealer's seed, encrypted to the person who is to cover or take that seat. */
  v.object({ kind: v.literal('release'), deal: hash, dealer, holder: dealer, to: key, box }),
  /** Someone who is taking over a seat has rebuilt its seed. The host copies the proof into a `cover`. */
  v.object({ kind: v.literal('proof'), deal: hash, dealer, proof }),
  /** How the match stood at a `start`. `trimming/recap.ts` reads it. The note also counts as its author's `vouch`. */
  v.object({ kind: v.literal('recap'), serial, start: hash, recap: v.unknown() }),
  /** The author has checked every move up to this `start`, and the recap with this digest is true. */
  v.object({ kind: v.literal('vouch'), serial, start: hash, digest: hash }),
  v.object({ kind: v.literal('chat'), text: text(1, CHAT_LENGTH * UNITS_PER_CHARACTER) }),
]);

export type Setup = v.InferOutput<typeof setup>;
export type MoveBody = v.InferOutput<typeof move>;
export type NoteBody = v.InferOutput<typeof note>;
export type StartBody = Extract<MoveBody, { kind: 'start' }>;
