import { highest, holding, lowest, size } from '../bitboard/bits.ts';

// Guesses which cards the solver should try first. Both functions list cards from `moves[start]`, each as `promise * 32 + card`, and return the list's end.
// The order decides only how soon the solver finishes, never its answer.

/** How high a card stands in a trick; 0 for a discard. */
function power(card: number, led: number, trump: number): number {
  return card >> 3 === trump ? 16 + (card & 7) : card >> 3 === led ? 8 + (card & 7) : 0;
}

/** The `power` of the strongest card that `hand` may play. */
function mostPower(hand: number, led: number, trump: number): number {
  const following = holding(hand, led);
  if (following !== 0) return (led === trump ? 16 : 8) + highest(following);
  const trumps = holding(hand, trump);
  return trumps === 0 ? 0 : 16 + highest(trumps);
}

export function listLeads(
  moves: Int32Array,
  start: number,
  choices: number,
  hands: Int32Array,
  seat: number,
  trump: number,
  killer: number,
): number {
  const second = hands[(seat + 1) & 3]!;
  const canRuff = holding(hands[seat]!, trump) !== 0;
  const fourth = hands[(seat + 3) & 3]!;
  let end = start;
  for (let rest = choices; rest !== 0; rest &= rest - 1) {
    const card = lowest(rest);
    const suit = card >> 3;
    const last = mostPower(fourth, suit, trump);
    const opponents = Math.max(mostPower(second, suit, trump), last);
    const partner = mostPower(hands[seat ^ 2]!, suit, trump);
    const own = power(card, suit, trump);
    // Fewer replies make a smaller tree.
    let promise = -18 * ((size(holding(second, suit)) || 4) + (size(holding(fourth, suit)) || 4));
    if (own > opponents)
      promise += 50 + (partner > own ? 12 : 0) - (suit === trump && opponents > 0 ? 14 : 0);
    else if (partner > opponents) promise += 50 + (card & 7);
    else
      promise += (partner > last ? 12 : 0) - (card & 7) + (suit === trump ? -24 : opponents >= 16 ? 12 : 0);
    if (suit !== trump && canRuff && size(holding(hands[seat]!, suit)) === 1) promise += 12;
    if (card === killer) promise += 24;
    moves[end++] = promise * 32 + card;
  }
  return end;
}

export function listReplies(
  moves: Int32Array,
  start: number,
  choices: number,
  hands: Int32Array,
  seat: number,
  trump: number,
  order: number,
  led: number,
  best: number,
  partnerHolds: boolean,
): number {
  const held = power(best, led, trump);
  const opponents = Math.max(
    partnerHolds ? 0 : held,
    order < 3 ? mostPower(hands[(seat + 1) & 3]!, led, trump) : 0,
  );
  const partner = order === 1 ? mostPower(hands[seat ^ 2]!, led, trump) : partnerHolds ? held : 0;
  let end = start;
  for (let rest = choices; rest !== 0; rest &= rest - 1) {
    const card = lowest(rest);
    const own = power(card, led, trump);
    let promise = -own;
    if (own > opponents && opponents >= partner) promise += 60;
    else if (own === 0) promise = -(card & 7);
    else if (own > held && opponents >= partner && held >= partner) promise += 24;
    moves[end++] = promise * 32 + card;
  }
  return end;
}
