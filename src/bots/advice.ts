// What hints and reviews return. The page imports these types without loading the search.
import type { Card } from '../rules/cards.ts';
import type { Action } from '../rules/round.ts';

/** Why an action is suggested, under the rules of the presets, a blind trump and an announced Kapothi. */
export const ORDINARY_REASONS = [
  // Naming trump.
  /** You hold more of this suit than of any other. */
  'longest-suit',
  /** Of your longest suits, this has the highest cards. */
  'strongest-suit',
  /** This suit does best as trump, leaving your high cards to win tricks in the others. */
  'keep-side-winners',
  /** No suit of yours is worth as much as a blind trump. */
  'go-blind',

  // Announcing Kapothi.
  /** The last two tricks are yours however the cards lie. */
  'kapothi-certain',
  /** The last two tricks are likely enough to be worth the risk. */
  'kapothi-likely',
  /** Announcing risks more than it can gain. */
  'kapothi-risky',

  // Any card.
  /** It is the only card you may play. */
  'only-card',
  /** The cards you may play are all as good as each other. */
  'all-alike',

  // Leading.
  /** Lead a trump to draw the opponents' trumps. */
  'draw-trumps',
  /** Nobody else has a higher card of this suit. */
  'cash-winner',
  /** Partner has none of this suit and may be able to trump it. */
  'partner-can-trump',
  /** An opponent has none of this suit, and must spend a trump to win it. */
  'force-trump',
  /** It is your last of this suit, so you can trump the suit next time. */
  'make-void',
  /** It drives out a higher card, and may make your next card of the suit a winner. */
  'set-up-suit',
  /** Give up the lead with this card and keep your other cards for later. */
  'give-up-lead',

  // Following.
  /** Partner holds the trick, so save your better cards. */
  'partner-winning',
  /** Partner holds the trick, but the next player might beat that card: play higher. */
  'protect-partner',
  /** Take the trick over from partner, so that you lead next. */
  'take-lead',
  /** You play last, and this is the cheapest card that takes the trick. */
  'win-cheaply',
  /** This card takes the trick, unless someone trumps it. */
  'take-trick',
  /** Play high: it wins, or it costs the opponents a higher card. */
  'play-high',
  /** You have none of the suit led: trump it. */
  'trump-in',
  /** An opponent has trumped: play a higher trump. */
  'overtrump',
  /** You could beat the cards played so far, but your high card or trump is worth more later. */
  'hold-back',
  /** You must follow suit and cannot beat the cards played, so give up the card you need least. */
  'cannot-win',
  /** You have none of the suit led and cannot win: throw away the card you need least. */
  'discard',
] as const;

/** The further reasons that courts and the redeal need. */
export const COURT_REASONS = [
  /** The court is likely enough to be made that it is worth more than an ordinary round. */
  'court-likely',
  /** Calling a court risks more than it can gain. */
  'court-risky',
  /** You hold no trump, and if partner has none either the callers have them all. */
  'ask-redeal',
  /** Only a player with no trump may ask for a redeal. */
  'no-redeal',
  /** Partner must take every trick, so give the cards likeliest to win one. */
  'give-winners',
  /** For a declarer's discard, trump or lead: it gives the best chance of taking every trick. */
  'court-chance',
  /** It beats the declarer's card, and one trick defeats the court. */
  'break-court',
  /** Partner has already beaten the declarer's card, so any card will do. */
  'court-broken',
  /** You cannot win this trick: keep the cards that may win a later one. */
  'keep-guards',
] as const;

/** Each reason is true of the position, as far as the seat can know it. */
export type Reason = (typeof ORDINARY_REASONS)[number] | (typeof COURT_REASONS)[number];

export interface Hint {
  readonly action: Action;
  readonly reason: Reason;
}

/** A card of the player's, and one that would have done better. */
interface Alternative {
  /** The card's place in the round's `plays`, from 0. Its trick is that divided by `trickSize`, rounded down. */
  readonly play: number;
  readonly card: Card;
  readonly better: Card;
}

/** A card that was clearly worse than another, judged only on what the player could know then. */
export interface CostlyCard extends Alternative {
  /** Expected net tokens given up, above 0. Show it to one decimal place. */
  readonly cost: number;
  /** The reason for `better`. */
  readonly reason: Reason;
}

/** A card that gave up tricks with all hands open and best play all round. It may be no fault of the player's. */
export interface HindsightCard extends Alternative {
  /** Tricks given up, 1 or more, and the net tokens that they were worth, which may be 0. */
  readonly tricks: number;
  readonly tokens: number;
}

export interface Review {
  /** How many times the player had a real choice of card. */
  readonly choices: number;
  /** In playing order. */
  readonly costly: readonly CostlyCard[];
  /** What was possible with all cards open. */
  readonly hindsight: {
    /** The tricks of the player's team with best play by all four from the first lead, and those it took. */
    readonly possible: number;
    readonly taken: number;
    /** The tricks still within the team's reach before the first card and after each, from `possible` to `taken`. */
    readonly course: readonly number[];
    /** In playing order. */
    readonly cards: readonly HindsightCard[];
    /**
     * Set for a court, which is all or nothing. The callers have one trick in reach or none. The declarer has
     * every trick in reach while the court can be made, and otherwise counts as having those that they took,
     * but never all.
     */
    readonly court?: { readonly couldBeMade: boolean };
  };
}
