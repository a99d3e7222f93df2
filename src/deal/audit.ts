import { PACK } from '../rules/cards.ts';
import { type Dealing, type DealKey, positionsOf, type Shares } from './dealing.ts';
import { blinding, cardScalar, layShares, writeDeck } from './deck.ts';
import { makeKey } from './escrow.ts';
import { at, publicPoint, readScalar } from './group.ts';
import { permute } from './true-deal.ts';

/** The steps of a deal as they were published, each list in the dealers' order. A protest cuts them short. */
export interface Transcript {
  readonly keys: readonly DealKey[];
  readonly decks: readonly string[];
  readonly shares: readonly [readonly Shares[], readonly Shares[]];
}

const keyText = ({ point, proof, slope, boxes }: DealKey): string =>
  JSON.stringify([point, proof, slope, boxes]);

/**
 * Makes the whole deal again from the revealed seeds and compares it byte for byte. Returns the place
 * of the first false step, counting keys, then decks, then shares, or null if all are true. Only the
 * first is anyone's fault: honest steps built on a false one differ too.
 */
export function audit(dealing: Dealing, transcript: Transcript, seeds: readonly string[]): number | null {
  const checks: (() => boolean)[] = [];
  transcript.keys.forEach((key, dealer) => {
    checks.push(() => keyText(key) === keyText(makeKey(dealing, dealer, at(seeds, dealer))));
  });

  // With every scalar known, each point is a multiple of the base, which is several times quicker to find.
  const joint = seeds.reduce((sum, seed) => sum + readScalar(seed), 0n);
  let deck = PACK.map((_, index) => ({ card: cardScalar(index), blind: 0n }));
  transcript.decks.forEach((published, dealer) => {
    const seed = at(seeds, dealer);
    const shuffled = permute(deck, seed).map(({ card, blind }, position) => ({
      card,
      blind: blind + blinding(seed, position),
    }));
    deck = shuffled;
    checks.push(
      () =>
        published ===
        writeDeck(shuffled.map(({ card, blind }) => [publicPoint(blind), publicPoint(card + blind * joint)])),
    );
  });

  for (const half of [0, 1] as const) {
    transcript.shares[half].forEach((published, dealer) => {
      const seed = at(seeds, dealer);
      checks.push(() =>
        layShares(dealing, dealer, seed, (seat) =>
          positionsOf(seat, half).map((position) => publicPoint(at(deck, position).blind * readScalar(seed))),
        ).every((expected, seat) => expected === published[seat]),
      );
    });
  }
  const first = checks.findIndex((isTrue) => !isTrue());
  return first < 0 ? null : first;
}
