import type { Card } from '../../rules/cards.ts';
import { handOf, nextTurn } from '../../rules/round.ts';
import { type Seat, SEATS } from '../../rules/seats.ts';
import { completedTricks, playableCards, winningPlay } from '../../rules/tricks.ts';
import { type ScreenSide, sideOf } from '../kit/words.ts';
import { sortHand } from '../cards/sort-hand.ts';
import type { ReplaySteps } from './replay-steps.ts';

/** Where a card lies, from the centre of a board that is 100 units high. A card is 14 wide. */
export interface CardPosition {
  readonly card: Card;
  readonly x: number;
  readonly y: number;
  readonly z: number;
  /** On a wide board the card moves sideways by this share of the spare width. Zero but for West and East. */
  readonly edge: number;
  readonly state: 'undealt' | 'held' | 'barred' | 'played' | 'winning' | 'gone';
}

/** The direction of each side from the centre, as x and y. */
const TOWARDS: Readonly<Record<ScreenSide, readonly [number, number]>> = {
  south: [0, 1],
  west: [-1, 0],
  north: [0, -1],
  east: [1, 0],
};

/** North's and South's hands lie in one row, and West's and East's in two rows of four. */
function inHand(side: ScreenSide, at: number, count: number): Pick<CardPosition, 'x' | 'y' | 'z' | 'edge'> {
  const [edge, down] = TOWARDS[side];
  if (!edge) return { x: (at - (count - 1) / 2) * 9, y: down * 32.5, z: at, edge };
  const row = at >> 2;
  const across = Math.min(4, count - row * 4);
  const column = (at & 3) - (across - 1) / 2;
  return { x: edge * 38 + column * 4.9, y: count > 4 ? row * 11 - 2 : 0, z: at, edge: edge + column / 5 };
}

/** Where all 32 cards lie at a step. The order never changes, so each card keeps its element and glides. */
export function cardPositions(replay: ReplaySteps, step: number): CardPosition[] {
  const { rules, hands } = replay.open;
  const round = replay.at(step);
  const { plays, trump } = round;
  const turn = nextTurn(rules, round);
  const side = (seat: Seat): ScreenSide => sideOf(seat, replay.viewer, rules.direction);

  const held = SEATS.flatMap((seat) => {
    const hand = sortHand(handOf(round, seat, hands[seat]), trump);
    const cards = [...hand, ...(plays.length > 0 ? [] : hands[seat].slice(hand.length))];
    const legal = turn?.seat === seat ? playableCards(round, hand) : hand;
    return cards.map((card, at): CardPosition => {
      const state = at >= hand.length ? 'undealt' : legal.includes(card) ? 'held' : 'barred';
      return { card, ...inHand(side(seat), at, cards.length), state };
    });
  });

  // A finished trick stays on the table until the next is led.
  const shownFrom = (plays.length - 1) & ~3;
  const tricks = completedTricks(round);
  const played = plays.map(({ card, seat }, at): CardPosition => {
    const taker = at < shownFrom ? tricks[at >> 2]?.winner : undefined;
    const [x, y] = TOWARDS[side(taker ?? seat)];
    if (taker !== undefined) return { card, x: x * 30, y: y * 26, z: 9, edge: 0, state: 'gone' };
    const state = winningPlay(plays.slice(shownFrom), trump).card === card ? 'winning' : 'played';
    return { card, x: x * 12.6, y: y * 10.4, z: 10 + (x ? x + 1 : 1), edge: 0, state };
  });
  return [...held, ...played].sort((a, b) => (a.card < b.card ? -1 : 1));
}
