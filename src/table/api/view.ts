// All that the page is told about a table.
import type { Card } from '../../rules/cards.ts';
import type { Match, RoundResult } from '../../rules/match.ts';
import type { OpenRound } from '../../rules/replay.ts';
import type { Action, Round, Turn } from '../../rules/round.ts';
import type { SeatView } from '../../rules/seat-view.ts';
import type { BySeat, Seat } from '../../rules/seats.ts';
import type { TableSettings } from './settings.ts';

/** A room begins in the `lobby`, and can return to it between matches. */
export type Phase = 'lobby' | 'dealing' | 'trump' | 'play' | 'result' | 'over';
/** `outdated` is a person whose page is open, but too old for this match. They count as away until they update. */
export type ConnectionState = 'self' | 'direct' | 'relayed' | 'connecting' | 'away' | 'outdated';

/**
 * What this player can do now about the table as a whole. The page shows no such button unless it is offered.
 * - `start`, `configure`, `leave`: the intents of those names.
 * - `rematch`: `next`, once the match is over.
 * - `lobby`: `openLobby`.
 * - `discard-score`: `discardScore`.
 * - `carry-on`: `carryOn`, whatever the stage of the wait. It undoes Keep waiting.
 * - `join`: `joinOthers`. The room's other players are in another game than the one shown.
 * - `new-room`: go on from this score in a new room. The page does that, not the table.
 */
export type TableOffer =
  'start' | 'configure' | 'rematch' | 'lobby' | 'discard-score' | 'carry-on' | 'join' | 'new-room' | 'leave';

/**
 * What this player can do now about one seat.
 * - `sit`: take it, or ask for it from the next round. `swap`: change places with its owner. Both use `sit`.
 * - `free`: its owner is away. `remove`: the host sends its owner away. Both use `remove`.
 * - `claim`: say that its owner is this player, on another browser or device.
 */
export type SeatOffer = 'sit' | 'swap' | 'free' | 'remove' | 'claim';

export interface Person {
  /** Opaque, and stable for the room. */
  readonly id: string;
  /** Empty if they have not picked one. Untrusted text. */
  readonly name: string;
  readonly link: ConnectionState;
}

export interface SeatInfo {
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
  readonly offers: readonly SeatOffer[];
}

/**
 * `false-pass`: in a full court, the cards given or put away were not held, or could not be read.
 * `false-claim`: a lie about holding trumps, in asking for a redeal or in answering partner's request.
 */
export const FAULT_KINDS = [
  'revoke',
  'false-card',
  'false-pass',
  'false-claim',
  'tampered-deal',
  'false-protest',
] as const;
export type FaultKind = (typeof FAULT_KINDS)[number];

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
   * - `waiting`: no bot will cover by itself. When the countdown ends, the player is asked what to do.
   * - `ask`: this player chooses to wait or carry on. Half of the table is missing, or the absent player has
   *   not been seen since the game was opened again.
   * - `covering`: decided; the others' devices have yet to agree.
   * - `redeal`: too few are here to open the absent hand; a redeal keeps the score.
   * - `too-few`: fewer than half of the players are here. They can only wait, or go on in a new room.
   */
  readonly stage: 'countdown' | 'waiting' | 'ask' | 'covering' | 'redeal' | 'too-few';
  readonly countdown: Countdown | null;
}

/** A visitor asks to take over a seat from another browser or device. */
export interface SeatMove {
  readonly seat: Seat;
  readonly to: Person;
  /** This player is seated and has not approved it yet. */
  readonly mayApprove: boolean;
}

/** How many of the latest lines of chat a room shows and keeps. */
export const CHAT_SHOWN = 100;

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
  /** Neither defender held a trump, so the cards are dealt again. `seat` asked for it. */
  | { readonly kind: 'no-trumps'; readonly seat: Seat }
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
  readonly places: BySeat<SeatInfo>;
  /** The ids of those who have a seat now. `places` can differ: a finished match is shown as it was played. */
  readonly players: readonly string[];
  readonly watchers: readonly Person[];
  /** A watcher's standing request: a bot's seat from the next round, or a seat of their own moved here. */
  readonly asking: 'seat' | 'move' | null;
  /** The settings of the match shown. In the lobby, the same as `nextSettings`. */
  readonly settings: TableSettings;
  /** The settings that the next match will have. */
  readonly nextSettings: TableSettings;
  /** In `result` and `over`, the score includes the round shown. In the lobby, it is the one to begin from. */
  readonly match: Match;
  /** Identifies the match, for the player's record. Null in the lobby. */
  readonly matchId: string | null;
  /** The round shown, which in `result` and `over` is the one just ended. */
  readonly number: number;
  /** It has the face-down cards of a full court if this player may know them. */
  readonly round: Round;
  /** Null while dealing, while the second four are on their way, and while the round is being checked. */
  readonly turn: Turn | null;
  /** This player's unplayed cards, in the order dealt. */
  readonly hand: readonly Card[];
  /** What this player may do right now. The second defender may answer an offer before their turn. */
  readonly legal: readonly Action[];
  /** Whether this player may have hints in this match, on their turn or not. */
  readonly hintsAllowed: boolean;
  /** The view to base a hint on: present while `legal` is not empty, where hints are allowed. */
  readonly hintView: SeatView | null;
  readonly turnTimer: Countdown | null;
  /** In `result` and `over`: the others have gone on and it is this player's turn. */
  readonly awaited: boolean;
  /** The match's finished rounds. In `result` and `over` the last is the one shown. */
  readonly history: readonly FinishedRound[];
  /** How many of the latest plays, or the trump call when there are none, nobody else is known to have received. */
  readonly unreceived: number;
  /** Other people are seated, yet this device reaches none of them and no relay. */
  readonly cutOff: boolean;
  /** A visitor who has reached nobody and no server yet. What the room holds is unknown, so show no lobby. */
  readonly unreached: boolean;
  /** The next match, or the one that the others have begun, needs a later release than this page. */
  readonly mustUpdate: boolean;
  /** This page may have forgotten moves that it signed, and makes none until it has heard from the others. */
  readonly catchingUp: boolean;
  readonly offers: readonly TableOffer[];
  readonly wait: Wait | null;
  readonly moves: readonly SeatMove[];
  readonly chat: readonly ChatLine[];
  readonly notices: readonly Notice[];
}
