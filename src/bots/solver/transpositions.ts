// The transposition table of the solver: results that it has already proved, kept so that it need not search again.
import { closedUp, holding, size } from '../bitboard/bits.ts';
import { fromTop } from './bounds.ts';

const HEAD_BITS = 15;
const ENTRIES = 1 << 14;

/** The 32-bit words of one entry. */
enum Word {
  /** The next entry with the same hash. */
  next,
  /** Every seat's length in every suit, in two words; then trump and the leader. */
  lengths,
  moreLengths,
  setting,
  /** The top cards whose rank mattered, renumbered by `closedUp`. */
  mattered,
  /** Who holds each card: `odd` has those of seats 1 and 3, and `late` those of seats 2 and 3. */
  odd,
  late,
  /** Positive: the leader's team takes this many tricks. Negative: it cannot take that many. */
  bound,
}

const WORDS = 8;

function suitLengths(hand: number): number {
  const pairs = (hand - ((hand >>> 1) & 0x55555555)) | 0;
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return (nibbles + (nibbles >>> 4)) & 0x0f0f0f0f;
}

function closeUp(cards: number, live: number): number {
  let closed = 0;
  for (let suit = 0; suit < 4; suit++)
    closed |= closedUp(holding(cards, suit), holding(live, suit)) << (suit * 8);
  return closed;
}

/**
 * What is known of positions between tricks. An entry names only the suit lengths and the owners of the
 * cards whose rank mattered, so it answers for every position that differs in smaller cards, in any deal.
 */
export class Transpositions {
  private readonly heads = new Int32Array(1 << HEAD_BITS);
  private readonly words = new Int32Array(ENTRIES * WORDS);
  /** For each number of tricks left, the position last looked up. It is laid out as an entry, with its hash in `next`. */
  private readonly keys = new Int32Array(9 * WORDS);
  private free = WORDS;
  /** After a look-up that found an answer: the cards on whose rank it rests. */
  ranks = 0;

  /** Whether the leader's team takes `need` tricks, or null if that is not known. */
  find(hands: Int32Array, leader: number, trump: number, need: number, left: number): boolean | null {
    const { words, keys } = this;
    const live = hands[0]! | hands[1]! | hands[2]! | hands[3]!;
    const key = left * WORDS;
    const lengths = (keys[key + Word.lengths] = suitLengths(hands[0]!) | (suitLengths(hands[1]!) << 4));
    const more = (keys[key + Word.moreLengths] = suitLengths(hands[2]!) | (suitLengths(hands[3]!) << 4));
    const setting = (keys[key + Word.setting] = trump * 4 + leader);
    const odd = (keys[key + Word.odd] = closeUp(hands[1]! | hands[3]!, live));
    const late = (keys[key + Word.late] = closeUp(hands[2]! | hands[3]!, live));
    const hash = Math.imul(lengths, 0x2c1b3c6d) ^ Math.imul(more, 0x297a2d39) ^ setting;
    const head = (keys[key + Word.next] = Math.imul(hash ^ (hash >>> 15), 0x846ca68b) >>> (32 - HEAD_BITS));

    for (let at = this.heads[head]!; at !== 0; at = words[at + Word.next]!) {
      const mattered = words[at + Word.mattered]!;
      if (((odd ^ words[at + Word.odd]!) | (late ^ words[at + Word.late]!)) & mattered) continue;
      if (words[at + Word.lengths] !== lengths || words[at + Word.moreLengths] !== more) continue;
      const bound = words[at + Word.bound]!;
      if (words[at + Word.setting] !== setting || (bound > 0 ? need > bound : need < -bound)) continue;
      this.ranks = 0;
      for (let suit = 0; suit < 4; suit++) {
        const top = size(holding(mattered, suit));
        if (top > 0) this.ranks |= fromTop(holding(live, suit), suit, top);
      }
      return bound > 0;
    }
    return null;
  }

  /** Keeps the answer for the position last looked up with `left` tricks. A full table starts afresh. */
  keep(live: number, ranks: number, need: number, left: number, made: boolean): void {
    const { words, keys, heads } = this;
    if (this.free === words.length) {
      heads.fill(0);
      this.free = WORDS;
    }
    const at = this.free;
    this.free += WORDS;
    for (let word = 0; word < WORDS; word++) words[at + word] = keys[left * WORDS + word]!;
    const head = words[at + Word.next]!;
    words[at + Word.next] = heads[head]!;
    heads[head] = at;

    let upward = ranks | ((ranks << 1) & 0xfefefefe);
    upward |= (upward << 2) & 0xfcfcfcfc;
    upward |= (upward << 4) & 0xf0f0f0f0;
    words[at + Word.mattered] = closeUp(upward & live, live);
    words[at + Word.bound] = made ? need : -need;
  }
}
