// Works out Expert's call for every first four cards: npx tsx src/bots/offline/trump-table.ts
import { writeFileSync } from 'node:fs';
import { type Card, PACK, SUITS } from '../../rules/cards.ts';
import { PRESETS } from '../../rules/rules.ts';
import { seededRandom, shuffled } from '../shared/random.ts';
import { policy } from '../search/evaluator.ts';
import { holding, members, setOf } from '../bitboard/bits.ts';
import { firstFour, OUTCOMES } from '../search/first-four.ts';
import { Position } from '../bitboard/position.ts';
import { netTokens } from '../search/stakes.ts';
import { playOut, SKILLED } from '../policy/styles.ts';

const BATCH = 400;
const MOST_DEALS = 8000;
/** Calls within this many tokens of the best are all kept, since other stakes may favour them. */
const CLOSE = 0.03;
const BLIND = 4;
const STAKES = Object.values(PRESETS).map((rules) => netTokens(rules, 0, 0, null));
const random = seededRandom(2);

interface Call {
  /** A suit, or `BLIND`. */
  readonly choice: number;
  /** How many deals ended with each number of tricks. */
  readonly ended: number[];
}

function playDeal(first: number, calls: readonly Call[]): void {
  const hands = [first, 0, 0, 0];
  const rest = shuffled(members(~first), random);
  rest.forEach((card, place) => (hands[(place + 4) >> 3]! |= 1 << card));
  for (const { choice, ended } of calls) {
    const opening = Position.opening(0, choice === BLIND ? rest[0]! >> 3 : choice, hands);
    ended[playOut(opening, SKILLED, policy, random).taken]!++;
  }
}

/** The calls that come within `margin` of the best named suit under either preset. */
function contenders(calls: readonly Call[], deals: number, margin: number): Call[] {
  const named = calls.filter(({ choice }) => choice !== BLIND);
  return calls.filter((call) =>
    STAKES.some((stakes) => {
      const worth = ({ ended }: Call): number =>
        ended.reduce((sum, n, at) => sum + n * stakes[at]!, 0) / deals;
      return worth(call) >= Math.max(...named.map(worth)) - margin;
    }),
  );
}

/** Plays the calls out on the same deals, dropping each as it falls clearly behind. */
function entryFor(line: string): string {
  const first = setOf(line.split(' ') as Card[]);
  let calls: Call[] = [0, 1, 2, 3, BLIND]
    .filter((choice) => choice % 4 === 0 || holding(first, choice) !== holding(first, choice - 1))
    .map((choice) => ({ choice, ended: Array<number>(9).fill(0) }));
  let deals = 0;
  while (calls.length > 1 && deals < MOST_DEALS) {
    for (let deal = 0; deal < BATCH; deal++) playDeal(first, calls);
    deals += BATCH;
    calls = contenders(calls, deals, CLOSE + (deals < MOST_DEALS ? 4.5 / Math.sqrt(deals) : 0));
  }
  const odds = ({ ended }: Call): number[] =>
    OUTCOMES.map((group: readonly number[]) =>
      Math.round((1000 * group.reduce((sum, tricks) => sum + ended[tricks]!, 0)) / deals),
    );
  return calls
    .map((call) => [SUITS[call.choice] ?? 'blind', ...(calls.length > 1 ? odds(call) : [])].join(' '))
    .join(', ');
}

function* hands(size: number, from = 0): Generator<Card[]> {
  if (size === 0) yield [];
  for (let at = from; size > 0 && at < PACK.length; at++) {
    for (const rest of hands(size - 1, at + 1)) yield [PACK[at]!, ...rest];
  }
}

const lines = [...new Set(Array.from(hands(4), (hand) => firstFour(hand).line))];
const table = lines.map((line, done) => {
  if (done % 100 === 0) console.error(`${done} of ${lines.length} hands`);
  return [line, entryFor(line)];
});
writeFileSync(
  new URL('../generated/trump-table.json', import.meta.url),
  `${JSON.stringify(Object.fromEntries(table), null, 2)}\n`,
);
