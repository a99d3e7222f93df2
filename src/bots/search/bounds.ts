import { beating, count, highest, holding, size, suitSet, topCards } from './bits.ts';

/** Tricks that a seat's trumps must win: its best few, less the opponents' trumps above the last of them. */
function trumpTricks(mine: number, foes: number): number {
  let sure = 0;
  for (let rest = mine, held = 1; rest !== 0; held++) {
    const rank = highest(rest);
    sure = Math.max(sure, held - size(foes >> rank));
    rest ^= 1 << rank;
  }
  return sure;
}

/** Tricks that the team of `seat` takes in trumps, whoever leads and however the play goes. */
export function sureTrumps(hands: Int32Array, seat: number, trump: number): number {
  const foes = holding(hands[seat ^ 1]! | hands[seat ^ 3]!, trump);
  return Math.max(
    trumpTricks(holding(hands[seat]!, trump), foes),
    trumpTricks(holding(hands[seat ^ 2]!, trump), foes),
  );
}

/** Tricks that the leader can cash from the top without losing the lead: trumps first, then side suits. */
export function quickTricks(hands: Int32Array, leader: number, trump: number): number {
  const hand = hands[leader]!;
  const partner = hands[leader ^ 2]!;
  const foe = hands[leader ^ 1]!;
  const otherFoe = hands[leader ^ 3]!;
  const others = partner | foe | otherFoe;
  const drawn = topCards(holding(hand, trump), holding(others, trump));
  const foeRuffs = size(holding(foe, trump)) > drawn;
  const otherFoeRuffs = size(holding(otherFoe, trump)) > drawn;
  let side = 0;
  for (let suit = 0; suit < 4; suit++) {
    if (suit === trump || (hand & suitSet(suit)) === 0) continue;
    let winners = topCards(holding(hand, suit), holding(others, suit));
    if (foeRuffs) winners = Math.min(winners, size(holding(foe, suit)));
    if (otherFoeRuffs) winners = Math.min(winners, size(holding(otherFoe, suit)));
    side += winners;
  }
  // A partner left with only trumps would have to ruff, and so take the lead away.
  const partnerRuffs = size(holding(partner, trump)) > drawn;
  return drawn + (partnerRuffs ? Math.min(side, count(partner & ~suitSet(trump))) : side);
}

/** Whether the leader's team takes the last trick. */
export function lastTrick(hands: Int32Array, leader: number, trump: number): boolean {
  const lead = highest(hands[leader]!);
  const partner = hands[leader ^ 2]!;
  const best = partner & beating(lead, trump) ? highest(partner) : lead;
  return ((hands[leader ^ 1]! | hands[leader ^ 3]!) & beating(best, trump)) === 0;
}
