// The words of the result screen.
import { msg, str } from '@lit/localize';
import { matchWinner, type RoundResult } from '../../../rules/match.ts';
import { otherTeam, partnerOf, type Team } from '../../../rules/seats.ts';
import type { FinishedRound, TableView } from '../../../table/api/view.ts';
import { markName } from '../../kit/rule-words.ts';
import { labelAt, membersOf, nameOfMentioned, ownTeam, sharesDevice } from '../shared/player-labels.ts';

export type TeamResult = 'win' | 'loss' | 'draw';

/** How this player's team did in the match if it is over, or else in the round. A watcher's team is North–South. */
export function outcomeOf(table: TableView, { gained }: RoundResult): TeamResult {
  const roundWinner: Team | null = gained[0] === gained[1] ? null : gained[0] > 0 ? 0 : 1;
  const winner = matchWinner(table.match) ?? roundWinner;
  if (winner === null) return 'draw';
  return winner === ownTeam(table) ? 'win' : 'loss';
}

/** Whether to celebrate. In pass and play that is so whenever a person wins, whoever last held the device. */
export function moodOf(table: TableView, result: RoundResult): TeamResult {
  const outcome = outcomeOf(table, result);
  const others = otherTeam(ownTeam(table));
  const areOthersHere = [others, partnerOf(others)].some(
    (seat) => table.places[seat].person?.link === 'self',
  );
  return outcome === 'loss' && areOthersHere && sharesDevice(table) ? 'win' : outcome;
}

/** A team's name for those who are not on it: the partners' names in pass and play, and their seats to a watcher. */
export function teamInFull(table: TableView, team: Team): string {
  if (!sharesDevice(table)) return team === 0 ? msg('North and South') : msg('East and West');
  const [first, second] = membersOf(table, team);
  return msg(str`${first} and ${second}`);
}

export function headline(table: TableView, outcome: TeamResult): string {
  const over = table.phase === 'over';
  if (outcome === 'draw') return msg('The round is drawn');
  if (table.seat === null || sharesDevice(table)) {
    const team = teamInFull(table, outcome === 'win' ? ownTeam(table) : otherTeam(ownTeam(table)));
    return over ? msg(str`${team} win the match`) : msg(str`${team} win the round`);
  }
  if (outcome === 'win') return over ? msg('You win the match!') : msg('You win the round');
  return over ? msg('They win the match') : msg('They win the round');
}

/** What was special about the round, if anything. */
export function markLine(table: TableView, { mark }: RoundResult): string | null {
  if (!mark) return null;
  const { carry } = table.match;
  const { court } = table.round;
  const meaning = {
    draw: carry > 0 ? msg(str`the next win pays ${carry} more`) : msg('four tricks each'),
    ambaya: msg('the callers were beaten'),
    kapothi: msg('all eight tricks'),
    'failed-kapothi': msg('announced, but a trick was lost'),
    forfeit: msg('the round goes to the other team'),
    'half-court': msg('all four tricks, alone'),
    'failed-half-court': msg('called, but a trick was lost'),
    'full-court': msg('all eight tricks, alone'),
    'failed-full-court': msg('called, but a trick was lost'),
  }[mark];
  const declarer = court && mark !== 'forfeit' ? ` (${labelAt(table, court.seat)})` : '';
  return `${markName(mark)}${declarer}: ${meaning}`;
}

export function faultLine(table: TableView, fault: NonNullable<FinishedRound['fault']>): string {
  const name = nameOfMentioned(table, fault);
  return {
    revoke: msg(str`${name} did not follow suit while holding a card of it.`),
    'false-card': msg(str`${name} played a card that was not dealt to them.`),
    'false-pass': msg(str`${name} passed or put away cards that they did not hold.`),
    'false-claim': msg(str`${name} did not tell the truth about holding trumps.`),
    'tampered-deal': msg(str`${name} tampered with the deal.`),
    'false-protest': msg(str`${name} protested against a deal that was fair.`),
  }[fault.kind];
}

export const checkExplained = (): string[] => [
  msg(
    'Everyone at the table shuffles the pack in turn, in secret, so nobody can choose or see another person’s cards.',
  ),
  msg(
    'When the round ended, the secrets were revealed. This device dealt the pack again from them, and checked every card played against the true hands.',
  ),
  msg(
    'A device that plays for a bot or an absent player holds that hand too. No check can stop players from telling each other their cards.',
  ),
];
