import { openCards } from '../../deal/face-down.ts';
import { at } from '../../deal/group.ts';
import { dealFromSeeds } from '../../deal/true-deal.ts';
import { settle } from '../../rules/match.ts';
import { replay } from '../../rules/replay.ts';
import { type Action, type ActionRefusal, isRedealt } from '../../rules/round.ts';
import { teamOf } from '../../rules/seats.ts';
import { envelopeFor } from './face-down.ts';
import {
  type Author,
  type Deal,
  dealSteps,
  type Played,
  type Standing,
  type TableState,
  valuesOf,
} from './state.ts';
import type { FaultKind } from '../api/view.ts';

/**
 * Scores a round whose seeds are all revealed, given the first false step that the audit found in its deal.
 * The earliest fault is the only one blamed, since it can force honest players into later ones. Null if there is
 * no such step, or a seed is not one. An honest redeal leaves the match as it stood.
 */
export function scoreRound(state: TableState, falseStep: number | null): Standing | null {
  const { deal, match, matchId, settings, seats } = state;
  const { round, seeds } = deal;
  const hands = dealFromSeeds(seeds);
  const tamperer = falseStep === null ? null : dealSteps(deal)[falseStep];
  if (!hands || tamperer === undefined) return null;

  const open = { rules: match.rules, caller: round.caller, hands, actions: openActions(deal) };
  const { refused } = replay(open);
  const fault =
    blame(tamperer, 'tampered-deal') ??
    (refused &&
      blame(deal.actions[refused.index], faultIn(at(open.actions, refused.index), refused.reason))) ??
    blame(deal.protest, 'false-protest');

  if (!fault && isRedealt(round)) return { matchId, settings, match, played: state.played };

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

/** The round's actions with their face-down cards. Cards that do not open stay null, which `replay` refuses. */
function openActions(deal: Deal): Action[] {
  const declarer = deal.round.court?.seat;
  return valuesOf(deal.actions).map((action) => {
    if (!('cards' in action) || declarer === undefined) return action;
    const seed = at(deal.seeds, deal.dealing.holders[declarer]);
    const boxes = deal.sealed?.[action.type]?.value ?? [];
    return { ...action, cards: openCards(envelopeFor(deal, action.type, declarer), boxes, { seed }) };
  });
}

function faultIn(action: Action, reason: ActionRefusal): FaultKind {
  if (reason === 'false-claim') return reason;
  if ('cards' in action) return 'false-pass';
  return reason === 'must-follow' ? 'revoke' : 'false-card';
}

const blame = (author: Author | null | undefined, kind: FaultKind): Played['fault'] =>
  author ? { by: author.by, seat: author.seat, kind } : null;
