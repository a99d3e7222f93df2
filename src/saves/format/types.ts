import type { Score } from '../../rules/match.ts';
import type { OpenRound } from '../../rules/replay.ts';
import type { BySeat } from '../../rules/seats.ts';
import type { TableSettings } from '../../table/api/settings.ts';
import type { Assumption } from './errors.ts';

/** What was read from a file, with the seats renumbered so that the saving player is seat 0 and their team is team 0. */
export interface Save {
  /** Always the rules and the target; the rest where the file gives them. */
  readonly settings: Pick<TableSettings, 'rules' | 'target'> & Partial<TableSettings>;
  readonly score: Score;
  /** Empty for a bot, and where the file does not say. Untrusted text. */
  readonly names: BySeat<string>;
  /** By number, the rounds whose deal, play and score were all checked again. */
  readonly replays: ReadonlyMap<number, OpenRound>;
  /** The public key that signed the file. Null for a Payas Omi save. */
  readonly signedBy: string | null;
  /** What the file left unsaid, so that it had to be assumed. */
  readonly doubts: readonly Assumption[];
}
