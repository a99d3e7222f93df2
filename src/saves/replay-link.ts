// Packs a finished round into a short link, and unpacks it. docs/saves.md describes the digits.
import { type Card, PACK } from '../rules/cards.ts';
import { parseRules } from '../rules/parse-rules.ts';
import type { OpenRound } from '../rules/replay.ts';
import { DEFAULT_RULES, FIRST_RELEASE_RULES, RULE_CHOICES, RULE_NAMES } from '../rules/rules.ts';
import { bySeat, type Seat } from '../rules/seats.ts';
import { actionWord, playOut } from './format/action-codec.ts';

/** A round, and the seat from which it is seen. */
export interface SharedRound {
  readonly open: OpenRound;
  readonly seat: Seat;
}

export type LinkFault = 'damaged' | 'newer';

const VERSION = 1;
const PREFIX = '#replay=';
// No punctuation: chat apps drop it from the end of a link, or take it for emphasis.
const ALPHABET = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';
const BASE = BigInt(ALPHABET.length);
/** The prime modulus of the checksum. Without one, a damaged link would nearly always decode to some other legal round. */
const CHECK = 1_000_000_007n;
const RULE_SLOTS = 32;
const CHOICE_SLOTS = 8;

const checkOf = (number: bigint): bigint => (number * 31n + 7n) % CHECK;

/** A finished round as one mixed-radix number, in about forty characters. */
export function replayCode({ open, seat }: SharedRound): string {
  let number = 0n;
  let place = 1n;
  const put = (digit: number, radix: number): void => {
    number += BigInt(digit) * place;
    place *= BigInt(radix);
  };

  // Later rules are left out while they have their defaults, so that older releases can open the link.
  const lastChanged = RULE_NAMES.findLastIndex((name) => open.rules[name] !== DEFAULT_RULES[name]);
  const listed = RULE_NAMES.slice(0, Math.max(FIRST_RELEASE_RULES, lastChanged + 1));
  put(listed.length, RULE_SLOTS);
  for (const name of listed) {
    const choices: readonly unknown[] = RULE_CHOICES[name];
    put(choices.indexOf(open.rules[name]), CHOICE_SLOTS);
  }
  put(seat, 4);
  put(open.caller, 4);
  const pack = [...PACK];
  for (const card of open.hands.flat()) {
    put(pack.indexOf(card), pack.length);
    pack.splice(pack.indexOf(card), 1);
  }
  const words = open.actions.map(actionWord);
  const played = playOut(open, (legal, index) => {
    const choice = legal.findIndex((action) => actionWord(action) === words[index]);
    put(choice, legal.length);
    return legal[choice];
  });
  if (!played) throw new Error('Only a round that was played out by the rules has a replay');

  let text = '';
  for (let rest = number * CHECK + checkOf(number); rest > 0n; rest /= BASE) {
    text = ALPHABET.charAt(Number(rest % BASE)) + text;
  }
  return `${VERSION}.${text}`;
}

export function readReplayCode(code: string): SharedRound | LinkFault {
  // What a chat app may add after the code, such as a full stop or a tracking parameter, is left out.
  const [, version, text] = /^(\d{1,4})\.([0-9A-Za-z]{0,200})/.exec(code) ?? [];
  if (Number(version) > VERSION) return 'newer';
  if (Number(version) !== VERSION || !text) return 'damaged';
  const whole = [...text].reduce((sum, letter) => sum * BASE + BigInt(ALPHABET.indexOf(letter)), 0n);
  let number = whole / CHECK;
  if (checkOf(number) !== whole % CHECK) return 'damaged';
  const take = (radix: number): number => {
    const digit = Number(number % BigInt(radix));
    number /= BigInt(radix);
    return digit;
  };

  // A link from before a rule existed is played without it; one with a rule unknown here is newer.
  const count = take(RULE_SLOTS);
  const chosen = RULE_NAMES.slice(0, count).map(
    (name) => [name, RULE_CHOICES[name][take(CHOICE_SLOTS)]] as const,
  );
  if (count > RULE_NAMES.length || chosen.some(([, value]) => value === undefined)) return 'newer';
  const rules = parseRules(Object.fromEntries(chosen)).rules;
  const seat = take(4) as Seat;
  const caller = take(4) as Seat;
  const pack = [...PACK];
  const dealt: Card[] = PACK.flatMap(() => pack.splice(take(pack.length), 1));
  const hands = bySeat((holder) => dealt.slice(holder * 8, holder * 8 + 8));
  const open = playOut({ rules, caller, hands }, (legal) => legal[take(legal.length)]);
  return open && number === 0n ? { open, seat } : 'damaged';
}

/** The fragment that, after the address of any copy of the app, opens this round. */
export const replayFragment = (round: SharedRound): string => PREFIX + replayCode(round);

export const readReplayFragment = (fragment: string): SharedRound | LinkFault =>
  fragment.startsWith(PREFIX) ? readReplayCode(fragment.slice(PREFIX.length)) : 'damaged';
