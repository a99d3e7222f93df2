import { dealFromSeeds } from '../../deal/true-deal.ts';
import { settle } from '../../rules/match.ts';
import { replay } from '../../rules/replay.ts';
import { teamOf } from '../../rules/seats.ts';
import { type Author, dealSteps, type Played, type Standing, type TableState, valuesOf } from './state.ts';
import type { FaultKind } from '../api/view.ts';

/**
 * Scores a round whose seeds are all revealed, given the first false step that the audit found in its deal.
 * The earliest fault is the only one blamed, since it can force honest players into later ones. Null if there is
 * no such step, or a seed is not one.
 */
export function scoreRound(state: TableState, falseStep: number | null): Standing | null {
  const { deal, match, matchId, settings, seats } = state;
  const { round, seeds } = deal;
  const hands = dealFromSeeds(seeds);
  const tamperer = falseStep === null ? null : dealSteps(deal)[falseStep];
  if (!hands || tamperer === undefined) return null;

  const open = { rules: match.rules, caller: round.caller, hands, actions: valuesOf(deal.actions) };
  const { refused } = replay(open);
  const fault =
    blame(tamperer, 'tampered-deal') ??
    blame(
      refused && deal.actions[refused.index],
      refused?.reason === 'must-follow' ? 'revoke' : 'false-card',
    ) ??
    blame(deal.protest, 'false-protest');

  const after = settle(match, round, fault && teamOf(fault.seat));
  const played = after.results.slice(-1).map((result): Played => ({
    dealId: deal.dealing.id,
    seats,
    round,
    result,
    open: fault ? null : open,
    seeds: fault ? null : seeds,
    fault,
  }));
  return { matchId, settings, match: after, played: [...state.played, ...played] };
}

const blame = (author: Author | null | undefined, kind: FaultKind): Played['fault'] =>
  author ? { by: author.by, seat: author.seat, kind } : null;
