// Works out Expert's choice of trump for every first four cards: npx tsx src/bots/offline/trump-table.ts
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
/** Candidates within this many tokens of the best are all kept, since other stakes may favour them. */
const CLOSE = 0.03;
const BLIND = 4;
const STAKES = Object.values(PRESETS).map((rules) => netTokens(rules, 0, 0, null));
const random = seededRandom(2);

interface Candidate {
  /** A suit, or `BLIND`. */
  readonly choice: number;
  /** How many deals ended with each number of tricks. */
  readonly ended: number[];
}

function playDeal(first: number, candidates: readonly Candidate[]): void {
  const hands = [first, 0, 0, 0];
  const rest = shuffled(members(~first), random);
  rest.forEach((card, place) => (hands[(place + 4) >> 3]! |= 1 << card));
  for (const { choice, ended } of candidates) {
    const opening = Position.opening(0, choice === BLIND ? rest[0]! >> 3 : choice, hands);
    ended[playOut(opening, SKILLED, policy, random).taken]!++;
  }
}

/** The candidates that come within `margin` of the best named suit under either preset. */
function contenders(candidates: readonly Candidate[], deals: number, margin: number): Candidate[] {
  const named = candidates.filter(({ choice }) => choice !== BLIND);
  return candidates.filter((candidate) =>
    STAKES.some((stakes) => {
      const worth = ({ ended }: Candidate): number =>
        ended.reduce((sum, n, at) => sum + n * stakes[at]!, 0) / deals;
      return worth(candidate) >= Math.max(...named.map(worth)) - margin;
    }),
  );
}

/** Plays the candidates out on the same deals, dropping each as it falls clearly behind. */
function entryFor(line: string): string {
  const first = setOf(line.split(' ') as Card[]);
  let candidates: Candidate[] = [0, 1, 2, 3, BLIND]
    .filter((choice) => choice % 4 === 0 || holding(first, choice) !== holding(first, choice - 1))
    .map((choice) => ({ choice, ended: Array<number>(9).fill(0) }));
  let deals = 0;
  while (candidates.length > 1 && deals < MOST_DEALS) {
    for (let deal = 0; deal < BATCH; deal++) playDeal(first, candidates);
    deals += BATCH;
    candidates = contenders(candidates, deals, CLOSE + (deals < MOST_DEALS ? 4.5 / Math.sqrt(deals) : 0));
  }
  const odds = ({ ended }: Candidate): number[] =>
    OUTCOMES.map((group: readonly number[]) =>
      Math.round((1000 * group.reduce((sum, tricks) => sum + ended[tricks]!, 0)) / deals),
    );
  return candidates
    .map((candidate) =>
      [SUITS[candidate.choice] ?? 'blind', ...(candidates.length > 1 ? odds(candidate) : [])].join(' '),
    )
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
