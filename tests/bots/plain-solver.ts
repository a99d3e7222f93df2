import { beating, distinct, highest, suitSet } from '../../src/bots/bitboard/bits.ts';

/**
 * The baseline for the solver's benchmark: bitboards, yes/no search, merged equals and a table of exact
 * positions, but no bounds, no move ordering and no sharing between positions that differ only in rank.
 */
export function plainLeadValues(dealt: ArrayLike<number>, leader: number, trump: number): number[] {
  const hands = Int32Array.from(dealt);
  const known = [0, 1, 2, 3].map(() => new Map<number, number>());

  /** Whether the first leader's team takes `need` of the tricks left. */
  function lead(seat, need, left) {
    if (need <= 0 || need > left) return need <= 0;
    const live = hands[0] | hands[1] | hands[2] | hands[3];
    const bounds = known[seat].get(live) ?? left << 4;
    if (need <= (bounds & 15) || need > bounds >> 4) return need <= (bounds & 15);
    const made = play(seat, need, left, 0, 0, 0, seat, -1);
    known[seat].set(live, made ? (bounds & 0xf0) | need : (bounds & 15) | ((need - 1) << 4));
    return made;
  }

  function play(seat, need, left, order, led, best, holder, only) {
    if (order === 4) return lead(holder, need - ((holder ^ leader) & 1 ? 0 : 1), left - 1);
    const hand = hands[seat];
    const ours = ((seat ^ leader) & 1) === 0;
    const rivals = hands[seat ^ 1] | hands[seat ^ 2] | hands[seat ^ 3] | (order > 0 ? 1 << best : 0);
    let rest = distinct(((order > 0 && hand & suitSet(led)) || hand) & only, rivals);
    let made = !ours;
    while (rest !== 0 && made !== ours) {
      const card = highest(rest);
      rest ^= 1 << card;
      const wins = order === 0 || (beating(best, trump) & (1 << card)) !== 0;
      const suit = order === 0 ? card >> 3 : led;
      hands[seat] = hand ^ (1 << card);
      made = play((seat + 1) & 3, need, left, order + 1, suit, wins ? card : best, wins ? seat : holder, -1);
    }
    hands[seat] = hand;
    return made;
  }

  const values = [];
  let tricks = 4;
  for (let card = 0; card < 32; card++) {
    if ((hands[leader] & (1 << card)) === 0) continue;
    const reaches = (need) => play(leader, need, 8, 0, 0, 0, leader, 1 << card);
    const guess = tricks;
    while (reaches(tricks + 1)) tricks++;
    if (tricks === guess) while (!reaches(tricks)) tricks--;
    values.push(tricks);
  }
  return values;
}
