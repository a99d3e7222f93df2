import { SUITS } from '../../rules/cards.ts';
import type { Round } from '../../rules/round.ts';
import { beating, distinct, indexOf, suitSet } from './bits.ts';

/** A round in play that is not a court, as bit sets that change in place. The search uses it because the reducer in `rules/` is too slow. */
export class Position {
  /** The true hands or a guess at them, filled in by the user of this class. Every other field is public knowledge. */
  readonly hands = new Int32Array(4);
  trump = 0;
  caller = 0;
  turn = 0;
  played = 0;
  unplayed = -1;
  /** Team 0's tricks. */
  taken = 0;
  /** In an open trick: the suit led, the card that holds the trick, and its seat. */
  led = 0;
  best = 0;
  holder = 0;
  /** Bit `seat * 4 + suit`: the suits that each seat has failed to follow, has led, and has thrown away. */
  voids = 0;
  leads = 0;
  discards = 0;

  static opening(caller: number, trump: number, hands: ArrayLike<number> = []): Position {
    const position = new Position();
    position.caller = position.turn = caller;
    position.trump = trump;
    position.hands.set(hands);
    return position;
  }

  /** The round before each of its cards, and as it stands now. `hands` are the hands as dealt. */
  static history({ caller, trump, plays, redeal }: Round, hands?: ArrayLike<number>): Position[] {
    if (trump === null) throw new Error('Play begins once trump is named');
    const history = [Position.opening(caller, SUITS.indexOf(trump), hands)];
    // Whoever asked for a redeal has said that they hold no trump.
    if (redeal) history[0]!.voids |= 1 << (redeal.seat * 4 + SUITS.indexOf(trump));
    for (const { card } of plays) history.push(new Position().copy(history.at(-1)!).play(indexOf(card)));
    return history;
  }

  copy(from: Position): this {
    for (let seat = 0; seat < 4; seat++) this.hands[seat] = from.hands[seat]!;
    this.trump = from.trump;
    this.caller = from.caller;
    this.turn = from.turn;
    this.played = from.played;
    this.unplayed = from.unplayed;
    this.taken = from.taken;
    this.led = from.led;
    this.best = from.best;
    this.holder = from.holder;
    this.voids = from.voids;
    this.leads = from.leads;
    this.discards = from.discards;
    return this;
  }

  get leading(): boolean {
    return (this.played & 3) === 0;
  }

  tricksOf(seat: number): number {
    return seat & 1 ? (this.played >> 2) - this.taken : this.taken;
  }

  legal(hand: number): number {
    return (this.leading ? 0 : hand & suitSet(this.led)) || hand;
  }

  /** The cards outside `hand` whose rank still matters. */
  rivals(hand: number): number {
    return (this.unplayed & ~hand) | (this.leading ? 0 : 1 << this.best);
  }

  /** The legal cards, each run of equals standing as its lowest. */
  choices(hand: number): number {
    return distinct(this.legal(hand), this.rivals(hand));
  }

  play(card: number): this {
    const { turn } = this;
    const suit = card >> 3;
    if (this.leading) {
      this.led = suit;
      this.leads |= 1 << (turn * 4 + suit);
    } else if (suit !== this.led) {
      this.voids |= 1 << (turn * 4 + this.led);
      if (suit !== this.trump) this.discards |= 1 << (turn * 4 + suit);
    }
    if (this.leading || beating(this.best, this.trump) & (1 << card)) {
      this.best = card;
      this.holder = turn;
    }
    this.hands[turn]! &= ~(1 << card);
    this.unplayed &= ~(1 << card);
    this.played++;
    this.turn = this.leading ? this.holder : (turn + 1) & 3;
    if (this.leading && (this.holder & 1) === 0) this.taken++;
    return this;
  }
}
