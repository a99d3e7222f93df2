// Weighs a guess at one hidden hand by how well it explains that seat's trump and cards.
import type { Round } from '../../rules/round.ts';
import { count, highest, holding, indexOf, runFrom, size } from '../bitboard/bits.ts';
import { customary } from '../policy/choices.ts';
import type { Policy } from '../policy/policy.ts';
import type { Position } from '../bitboard/position.ts';
import { EAGER, habitCards, LOOSE, PLAIN, SKILLED, STYLE_COUNT } from '../policy/styles.ts';

/** How often a trump suit, a skilled player's card or a plain player's card is assumed to be picked at random. */
const ODD_TRUMP = 0.04;
const ODD_SKILLED = 0.04;
const ODD_HABIT = 0.06;
/** Flattens the policy's odds, because a skilled player agrees with it only most of the time. */
const SHARPNESS = 0.7;
/** How often a skilled player picks the customary card from a run of equal cards. */
const CUSTOM = 0.7;

/** `CHOOSE[n][k]` is the binomial coefficient, for `k` up to 4. */
const CHOOSE = [0, 1, 2, 3, 4, 5, 6, 7, 8].map((n) => [
  1,
  n,
  (n * (n - 1)) / 2,
  (n * (n - 1) * (n - 2)) / 6,
  (n * (n - 1) * (n - 2) * (n - 3)) / 24,
]);
const trumpChances = new Map<number, number>();

/** The chance that a caller with these eight cards named `trump`, as the longest suit of the first four. */
function trumpChance(dealt: number, trump: number): number {
  let shape = 0;
  for (let turn = 0; turn < 4; turn++) shape = (shape << 4) | size(holding(dealt, trump ^ turn));
  let chance = trumpChances.get(shape);
  if (chance === undefined) {
    let longest = 0;
    for (let first = 0; first < 5 ** 4; first++) {
      const lengths = [1, 5, 25, 125].map((unit) => Math.floor(first / unit) % 5);
      if (lengths.reduce((a, b) => a + b) !== 4 || lengths[3]! < Math.max(...lengths)) continue;
      const ways = lengths.reduce((all, length, at) => all * CHOOSE[(shape >> (at * 4)) & 15]![length]!, 1);
      longest += ways / lengths.filter((length) => length === lengths[3]).length;
    }
    chance = (1 - ODD_TRUMP) * (longest / 70) + ODD_TRUMP / 4;
    trumpChances.set(shape, chance);
  }
  return chance;
}

/** What one hidden seat has done in this round, and how well each hand that it might hold explains it. */
export class Evidence {
  private readonly turns: { readonly before: Position; readonly card: number }[];
  /** The trump suit, if this seat named it. */
  private readonly named: number | null;
  private readonly known = new Map<number, number[]>();

  constructor(
    round: Round,
    history: readonly Position[],
    seat: number,
    private readonly policy: Policy,
  ) {
    this.turns = round.plays
      .flatMap((play, index) =>
        play.seat === seat ? { before: history[index]!, card: indexOf(play.card) } : [],
      )
      .reverse();
    this.named = seat === round.caller && !round.blind ? history[0]!.trump : null;
  }

  /** For each style, the chance that a player with `hand` left would have done just this. Never 0. */
  chances(hand: number): readonly number[] {
    let chances = this.known.get(hand);
    if (!chances) this.known.set(hand, (chances = this.explain(hand)));
    return chances;
  }

  private explain(left: number): number[] {
    const chances = [1, 1, 1, 1];
    let hand = left;
    for (const { before, card } of this.turns) {
      hand |= 1 << card;
      const anyCard = 1 / count(before.legal(hand));
      if (anyCard === 1) continue;
      const skilled = this.skilledChance(before, hand, card);
      chances[LOOSE]! *= anyCard;
      chances[SKILLED]! *= skilled + ODD_SKILLED * (anyCard - skilled);
      for (let style = PLAIN; style <= EAGER; style++) {
        const cards = habitCards(before, hand, style);
        const habit = cards & (1 << card) ? 1 / count(cards) : 0;
        chances[style]! *= habit + ODD_HABIT * (anyCard - habit);
      }
    }
    const naming = this.named === null ? 1 : trumpChance(hand, this.named);
    for (let style = 0; style < STYLE_COUNT; style++) chances[style]! *= naming;
    return chances;
  }

  private skilledChance(before: Position, hand: number, card: number): number {
    const choices = before.choices(hand);
    const upToCard = choices & ~(-2 << card);
    const run = runFrom(highest(upToCard), hand, before.rivals(hand));
    const withinRun = (1 - CUSTOM) / count(run) + (card === customary(before, run) ? CUSTOM : 0);
    if ((choices & (choices - 1)) === 0) return withinRun;
    return withinRun * this.policy.chances(before, hand, choices, SHARPNESS)[count(upToCard) - 1]!;
  }
}
