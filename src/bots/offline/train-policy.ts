// Learns Expert's policy by self-play: npx tsx src/bots/offline/train-policy.ts [ROUNDS]
import { writeFileSync } from 'node:fs';
import { PRESETS } from '../../rules/rules.ts';
import { drawIndex, seededRandom } from '../shared/random.ts';
import { members } from '../bitboard/bits.ts';
import { Policy } from '../policy/policy.ts';
import { STRIDE, WEIGHT_COUNT } from '../policy/policy-features.ts';
import { Position } from '../bitboard/position.ts';
import { netTokens } from '../search/stakes.ts';
import { cardInStyle, EAGER, LOOSE, PLAIN, playOut, SKILLED } from '../policy/styles.ts';
import { packWeights } from '../policy/weights.ts';
import { randomOpening } from './opening.ts';

const ROUNDS = Number(process.argv[2] ?? 1_500_000);
/** In tokens. A card that is this much better ends up e times as likely. */
const TEMPERATURE = 0.02;
const RATE = 0.3;
/** A little for each trick, so that play stays sensible once the tokens are settled. */
const TRICK_WORTH = 0.05;

const random = seededRandom(1);
const policy = new Policy(new Float32Array(WEIGHT_COUNT));
const squares = new Float32Array(WEIGHT_COUNT).fill(0.5);
const slopes = new Float32Array(WEIGHT_COUNT);
const trial = new Position();
const values = new Float64Array(8);
/** For the callers, by their tricks. */
const WORTH = netTokens(PRESETS.traditional, 0, 0, null).map((net, tricks) => net + tricks * TRICK_WORTH);

/** Plays each choice out on the true deal, shifts the weights towards the better ones, and picks one. */
function learn(position: Position, styles: number, rate: number): number {
  const hand = position.hands[position.turn]!;
  const choices = position.choices(hand);
  const cards = members(choices);
  if (cards.length === 1) return cards[0]!;
  cards.forEach((card, index) => {
    const { taken } = playOut(trial.copy(position).play(card), styles, policy, random);
    values[index] = WORTH[taken]! * (position.turn & 1 ? -1 : 1);
  });

  const chances = policy.chances(position, hand, choices);
  const { slots, slotsPerCard, weights } = policy;
  let mean = 0;
  for (let index = 0; index < cards.length; index++) {
    values[index]! -= TEMPERATURE * Math.log(chances[index]! + 1e-9);
    mean += chances[index]! * values[index]!;
  }
  const eachSlot = (visit: (slot: number, index: number) => void): void => {
    for (let index = 0; index < cards.length; index++) {
      for (let at = 0; at < slotsPerCard; at++) visit(slots[index * STRIDE + at]!, index);
    }
  };
  eachSlot((slot, index) => (slopes[slot]! += chances[index]! * (values[index]! - mean)));
  eachSlot((slot) => {
    const slope = slopes[slot]!;
    weights[slot]! += (rate * slope) / Math.sqrt((squares[slot]! += slope * slope));
    slopes[slot] = 0;
  });
  return cards[
    random() < 0.03 ? Math.floor(random() * cards.length) : drawIndex(chances, random, cards.length)
  ]!;
}

/** Most seats are skilled. The other styles appear often enough that the policy learns to play beside them too. */
const anyStyle = (): number => [SKILLED, PLAIN, EAGER, LOOSE][drawIndex([85, 6, 6, 3], random)]!;

for (let round = 0; round < ROUNDS; round++) {
  const styles = anyStyle() | (anyStyle() << 2) | (anyStyle() << 4) | (anyStyle() << 6);
  const rate = RATE * Math.min(1, 2.5 * (1 - round / ROUNDS));
  const position = randomOpening(random);
  while (position.played < 28) {
    const style = (styles >> (position.turn * 2)) & 3;
    position.play(
      style === SKILLED ? learn(position, styles, rate) : cardInStyle(position, style, policy, random),
    );
  }
  if (round % 100_000 === 0) console.error(`${round} of ${ROUNDS} rounds`);
}

writeFileSync(
  new URL('../generated/policy-weights.json', import.meta.url),
  `${JSON.stringify(packWeights(policy.weights))}\n`,
);
