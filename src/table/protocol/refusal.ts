import type { ActionRefusal } from '../../rules/round.ts';

/** Why a record is not accepted. The page's log names these codes. */
export type RecordRefusal =
  // The text is not a record.
  | 'too-large'
  | 'malformed'
  | 'bad-signature'
  // It is a record, but it is not taken in.
  | 'already-known'
  | 'too-many-notes'
  | 'unknown-parent'
  // The move does not fit its place in the match.
  | 'wrong-format'
  | 'wrong-round'
  | 'not-seated'
  | 'not-entitled'
  | 'wrong-step'
  // A start.
  | 'bad-seats'
  | 'setup-missing'
  | 'match-in-play'
  | 'already-won'
  | 'nobody-absent'
  // A cover, a reveal or a score.
  | 'nothing-to-cover'
  | 'seat-cannot-move'
  | 'bad-proof'
  | 'wrong-seed'
  | 'wrong-score'
  // A call or a card that the rules forbid.
  | ActionRefusal;

/** What became of a record that this device signed. */
export type WriteResult = 'accepted' | RecordRefusal;
