import type { Card } from '../../rules/cards.ts';
import { handOf, isSecondFourDue, nextTurn, sittingOut } from '../../rules/round.ts';
import { type Seat, SEATS } from '../../rules/seats.ts';
import { completedTricks, playableCards, trickSize, winningPlay } from '../../rules/tricks.ts';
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
  /**
   * `barred` is held but may not be played now. `gone` is in a finished trick, or was put away in a full court.
   * `unused` is never dealt, as in a half court.
   */
  readonly state: 'undealt' | 'unused' | 'held' | 'barred' | 'played' | 'winning' | 'gone';
}

/** The direction of each side from the centre, as x and y. */
const TOWARDS: Readonly<Record<ScreenSide, readonly [number, number]>> = {
  south: [0, 1],
  west: [-1, 0],
  north: [0, -1],
  east: [1, 0],
};

/** North's and South's hands lie in one row, and West's and East's in two. A declarer may hold ten cards. */
function inHand(side: ScreenSide, at: number, count: number): Pick<CardPosition, 'x' | 'y' | 'z' | 'edge'> {
  const [edge, down] = TOWARDS[side];
  if (!edge) return { x: (at - (count - 1) / 2) * 9, y: down * 32.5, z: at, edge };
  const perRow = count > 8 ? 5 : 4;
  const row = Math.floor(at / perRow);
  const across = Math.min(perRow, count - row * perRow);
  // Five cards take no more width than four.
  const column = (((at % perRow) - (across - 1) / 2) * 3) / (perRow - 1);
  return { x: edge * 38 + column * 4.9, y: count > 4 ? row * 11 - 2 : 0, z: at, edge: edge + column / 5 };
}

/** Where all 32 cards lie at a step. The order never changes, so each card keeps its element and glides. */
export function cardPositions(replay: ReplaySteps, step: number): CardPosition[] {
  const { rules, hands } = replay.open;
  const round = replay.at(step);
  const { plays, trump, court } = round;
  const turn = nextTurn(rules, round);
  const side = (seat: Seat): ScreenSide => sideOf(seat, replay.viewer, rules.direction);

  const held = SEATS.flatMap((seat) => {
    const hand = sortHand(handOf(round, seat, hands[seat]), trump);
    const cards = [...hand, ...(isSecondFourDue(round) || court ? [] : hands[seat].slice(4))];
    const legal = seat === sittingOut(round) ? [] : turn?.seat === seat ? playableCards(round, hand) : hand;
    return cards.map((card, at): CardPosition => {
      const state = at >= hand.length ? 'undealt' : legal.includes(card) ? 'held' : 'barred';
      return { card, ...inHand(side(seat), at, cards.length), state };
    });
  });

  const outOfPlay = SEATS.flatMap((seat) => {
    const [x, y] = TOWARDS[side(seat)];
    const place = { x: x * 38, y: y * 32.5, z: 0, edge: x };
    const unused = court?.kind === 'half' ? hands[seat].slice(4) : [];
    const putAway = (seat === court?.seat && court.discarded?.cards) || [];
    return [
      ...unused.map((card): CardPosition => ({ card, ...place, state: 'unused' })),
      ...putAway.map((card): CardPosition => ({ card, ...place, state: 'gone' })),
    ];
  });

  // A finished trick stays on the table until the next is led.
  const size = trickSize(round);
  const shownFrom = Math.floor((plays.length - 1) / size) * size;
  const tricks = completedTricks(round);
  const played = plays.map(({ card, seat }, at): CardPosition => {
    const taker = at < shownFrom ? tricks[Math.floor(at / size)]?.winner : undefined;
    const [x, y] = TOWARDS[side(taker ?? seat)];
    if (taker !== undefined) return { card, x: x * 30, y: y * 26, z: 9, edge: 0, state: 'gone' };
    const state = winningPlay(plays.slice(shownFrom), trump).card === card ? 'winning' : 'played';
    return { card, x: x * 12.6, y: y * 10.4, z: 10 + (x ? x + 1 : 1), edge: 0, state };
  });
  return [...held, ...outOfPlay, ...played].sort((a, b) => (a.card < b.card ? -1 : 1));
}
