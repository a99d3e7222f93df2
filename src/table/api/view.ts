import type { Level } from '../../bots/levels.ts';
import type { Card } from '../../rules/cards.ts';
import type { Match, RoundResult, Score } from '../../rules/match.ts';
import type { OpenRound } from '../../rules/replay.ts';
import type { Action, Round, Turn } from '../../rules/round.ts';
import { PRESETS, type Rules } from '../../rules/rules.ts';
import type { SeatView } from '../../rules/seat-view.ts';
import type { BySeat, Seat } from '../../rules/seats.ts';

/** Seconds for a turn; 0 is off. */
export const TIMERS = [0, 15, 30, 60] as const;
export const PACES = ['normal', 'fast', 'instant'] as const;
export type Pace = (typeof PACES)[number];

/** Shared by the table and fixed for a match. */
export interface TableSettings {
  readonly rules: Rules;
  readonly target: number;
  readonly level: Level;
  readonly timer: (typeof TIMERS)[number];
  /** Whether hints are allowed when two or more people play. Alone, they always are. */
  readonly hints: boolean;
}

export const DEFAULT_SETTINGS: TableSettings = {
  rules: PRESETS.payas,
  target: 10,
  level: 'medium',
  timer: 30,
  hints: false,
};

/** This player's own. */
export interface Preferences {
  /** Empty until the player picks one. */
  readonly name: string;
  readonly pace: Pace;
  readonly playLastCard: boolean;
}

export type Phase = 'lobby' | 'dealing' | 'trump' | 'play' | 'result' | 'over';
export type Link = 'self' | 'direct' | 'relayed' | 'connecting' | 'away';

export interface Person {
  /** Opaque, and stable for the room. */
  readonly id: string;
  /** Empty if they have not picked one. Untrusted text. */
  readonly name: string;
  readonly link: Link;
}

export interface Place {
  /** Null for a bot's seat, or a free one in the lobby. */
  readonly person: Person | null;
  /** A bot is playing for this person while they are away. */
  readonly covered: boolean;
  /** The other seat whose device knows this hand in this round, if any. */
  readonly heldBy: Seat | null;
  /** This person still has the last result on their screen. */
  readonly reading: boolean;
  /** Who takes this seat from the next round. */
  readonly next: Person | null;
}

export type FaultKind = 'revoke' | 'false-card' | 'tampered-deal' | 'false-protest';

export interface FinishedRound {
  readonly result: RoundResult;
  /** Null for a round from a save file, and for a forfeited one. */
  readonly open: OpenRound | null;
  /** The seeds revealed when the round ended, from which its deal can be made again. Null where `open` is. */
  readonly seeds: readonly string[] | null;
  /** The cheat that the audit found. */
  readonly fault: { readonly kind: FaultKind; readonly seat: Seat; readonly name: string } | null;
  /** The seat this player had in that round, or null if they had none. */
  readonly seat: Seat | null;
}

/** A span of this device's own clock, in the milliseconds of `Date.now()`. */
export interface Countdown {
  readonly from: number;
  readonly until: number;
}

/** The table is held up by someone who is away. */
export interface Wait {
  readonly seat: Seat;
  /**
   * - `countdown`: a bot covers when it ends; anyone seated may keep waiting.
   * - `ask`: too few are here to decide for the table, so this player chooses to wait or carry on.
   * - `covering`: decided; the others' devices have yet to agree.
   * - `redeal`: too few are here to open the absent hand; a redeal keeps the score.
   */
  readonly stage: 'countdown' | 'ask' | 'covering' | 'redeal';
  readonly countdown: Countdown | null;
}

/** A visitor asks to take over a seat from another browser or device. */
export interface SeatMove {
  readonly seat: Seat;
  readonly to: Person;
  /** This player is seated and has not approved it yet. */
  readonly mayApprove: boolean;
}

export interface ChatLine {
  readonly id: string;
  readonly from: Person;
  readonly seat: Seat | null;
  /** Untrusted text. A quick reaction is a line like any other. */
  readonly text: string;
}

/** Something to tell the player once. */
export type Notice = { readonly id: string } & (
  | { readonly kind: 'taken-back' }
  | { readonly kind: 'redealt' }
  | { readonly kind: 'two-moves'; readonly name: string; readonly seat: Seat }
  | { readonly kind: 'removed' }
  | { readonly kind: 'seat-moved' }
  | { readonly kind: 'timed-out' }
  | { readonly kind: 'newer-format' }
);

/** All that one device shows of a table. */
export interface TableView {
  readonly phase: Phase;
  /** Null when watching. */
  readonly seat: Seat | null;
  readonly host: Seat | null;
  readonly places: BySeat<Place>;
  readonly watchers: readonly Person[];
  /** A watcher's standing request: a bot's seat from the next round, or a seat of their own moved here. */
  readonly asking: 'seat' | 'move' | null;
  /** The settings in force, and those that the next match will have. The same in the lobby. */
  readonly settings: TableSettings;
  readonly nextSettings: TableSettings;
  /** In `result` and `over`, the score includes the round shown. */
  readonly match: Match;
  /** Identifies the match, for the player's record. Null in the lobby. */
  readonly matchId: string | null;
  /** The round shown, which in `result` and `over` is the one just ended. */
  readonly number: number;
  readonly round: Round;
  /** Null while dealing, while the second four are on their way, and while the round is being checked. */
  readonly turn: Turn | null;
  /** This player's unplayed cards, in the order dealt. */
  readonly hand: readonly Card[];
  /** What this player may do right now. */
  readonly legal: readonly Action[];
  /** The view to base a hint on: present on this player's turn, where hints are allowed. */
  readonly hintView: SeatView | null;
  readonly turnTimer: Countdown | null;
  /** In `result` and `over`: the others have gone on and it is this player's turn. */
  readonly awaited: boolean;
  /** The match's finished rounds. In `result` and `over` the last is the one shown. */
  readonly history: readonly FinishedRound[];
  /** This device has replayed the last finished round's deal for itself. */
  readonly checked: boolean;
  /** How many of the latest plays, or the trump call when there are none, nobody else is known to have received. */
  readonly unreceived: number;
  /** Other people are seated, yet this device reaches none of them and no relay. */
  readonly cutOff: boolean;
  readonly wait: Wait | null;
  readonly moves: readonly SeatMove[];
  readonly chat: readonly ChatLine[];
  readonly notices: readonly Notice[];
}

/** All that a player can ask of a table. An intent that does not apply at the moment does nothing. */
export interface Intents {
  /** Takes a free seat in the lobby, or asks for a bot's seat from the next round. */
  sit(seat: Seat): void;
  /** Gives up the seat, or the request for one, for good. */
  leave(): void;
  /** Sets up the next match. `from` starts it from a saved score. */
  configure(settings: TableSettings, from?: Score): void;
  start(): void;
  /** One of the view's `legal` actions. */
  act(action: Action): void;
  /** Next round, or Rematch. */
  next(): void;
  keepWaiting(): void;
  carryOn(): void;
  redeal(): void;
  /** Gives a person's seat to a bot. For the host; in the lobby anyone may free an absent person's seat. */
  remove(seat: Seat): void;
  /** Asks to move one's own seat here from another browser or device. */
  claim(seat: Seat): void;
  approve(move: SeatMove): void;
  /** False when the line was empty or came too soon after the last ones. */
  say(text: string): boolean;
  dismiss(notice: Notice): void;
}
