import type { SeatView } from '../../rules/seat-view.ts';
import { count, indexOf, members, setOf, suitSet } from '../bitboard/bits.ts';
import type { Position } from '../bitboard/position.ts';

/** Ways to share out one suit that give the next seat and the partner the same numbers of cards. */
interface Split {
  /** Those numbers, as `next * 16 + partner`. */
  readonly sizes: number;
  readonly next: number[];
  readonly partner: number[];
}

/**
 * Every deal that fits what a seat knows: its hand, the cards played, who failed to follow suit, and a
 * shown blind card. They are numbered, so that a uniform number is a uniform deal, with none rejected.
 */
export class Deals {
  readonly total: number;
  private readonly seat: number;
  private readonly hand: number;
  private readonly unseen: number;
  private readonly sizes: number;
  private readonly splits: Split[][];
  /** `ways[suit][sizes]`: in how many ways that suit and the later ones can give out `sizes` cards. */
  private readonly ways = Array.from({ length: 5 }, () => new Float64Array(9 * 16));

  constructor({ round, seat, hand }: SeatView, position: Position) {
    this.seat = seat;
    this.hand = setOf(hand);
    this.unseen = position.unplayed & ~this.hand;
    const others = [1, 2, 3].map((step) => (seat + step) & 3);
    const [next, partner] = others.map((other) => 8 - round.plays.filter((p) => p.seat === other).length);
    this.sizes = next! * 16 + partner!;

    const shown = round.blind?.card ? indexOf(round.blind.card) : -1;
    const mayHold = (other: number, card: number): boolean =>
      (position.voids & (1 << (other * 4 + (card >> 3)))) === 0 && (card !== shown || other === round.caller);
    this.splits = [0, 1, 2, 3].map((suit) =>
      splitsOf(members(this.unseen & suitSet(suit)), (step, card) => mayHold(others[step]!, card)),
    );

    this.ways[4]![0] = 1;
    for (let suit = 3; suit >= 0; suit--) {
      for (let sizes = 0; sizes <= this.sizes; sizes++) {
        if ((sizes & 15) > partner!) continue;
        for (const split of this.splits[suit]!) this.ways[suit]![sizes]! += this.block(suit, sizes, split);
      }
    }
    this.total = this.ways[0]![this.sizes]!;
  }

  /** Writes the four hands of deal `number`, from 0 up to `total`. */
  write(number: number, hands: Int32Array): void {
    let { sizes } = this;
    let rest = number;
    let next = 0;
    let partner = 0;
    for (let suit = 0; suit < 4; suit++) {
      for (const split of this.splits[suit]!) {
        const block = this.block(suit, sizes, split);
        if (rest >= block) {
          rest -= block;
          continue;
        }
        const later = Math.floor(rest / split.next.length);
        const way = rest - later * split.next.length;
        next |= split.next[way]!;
        partner |= split.partner[way]!;
        rest = later;
        sizes -= split.sizes;
        break;
      }
    }
    hands[this.seat] = this.hand;
    hands[(this.seat + 1) & 3] = next;
    hands[this.seat ^ 2] = partner;
    hands[(this.seat + 3) & 3] = this.unseen & ~(next | partner);
  }

  /** How many deals share out `suit` as `split` does, when `sizes` cards are still to be given. */
  private block(suit: number, sizes: number, split: Split): number {
    if (split.sizes > sizes || (split.sizes & 15) > (sizes & 15)) return 0;
    return split.next.length * this.ways[suit + 1]![sizes - split.sizes]!;
  }
}

function splitsOf(cards: readonly number[], mayHold: (step: number, card: number) => boolean): Split[] {
  const splits = new Map<number, Split>();
  const give = (index: number, next: number, partner: number): void => {
    const card = cards[index];
    if (card === undefined) {
      const sizes = count(next) * 16 + count(partner);
      const split = splits.get(sizes) ?? { sizes, next: [], partner: [] };
      splits.set(sizes, split);
      split.next.push(next);
      split.partner.push(partner);
      return;
    }
    if (mayHold(0, card)) give(index + 1, next | (1 << card), partner);
    if (mayHold(1, card)) give(index + 1, next, partner | (1 << card));
    if (mayHold(2, card)) give(index + 1, next, partner);
  };
  give(0, 0, 0);
  return [...splits.values()].sort((a, b) => b.next.length - a.next.length);
}
