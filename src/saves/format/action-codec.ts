// How saves and replay links name the actions of a round.
import type { OpenRound } from '../../rules/replay.ts';
import { act, type Action, isRedealt, newRound, nextTurn } from '../../rules/round.ts';
import { legalActions, seatView } from '../../rules/seat-view.ts';

/** An action as one word. Its seat is left out, as the rules say whose turn it is. */
export function actionWord(action: Action): string {
  switch (action.type) {
    case 'trump':
      return `trump-${action.suit}`;
    case 'blind':
      return `blind-${action.index}`;
    case 'show':
      return `show-${action.card}`;
    case 'court':
      return `${action.kind}-court`;
    case 'pass':
    case 'redeal':
      return action.type;
    case 'confirm':
      return action.noTrumps ? 'no-trumps' : 'has-trumps';
    case 'give':
    case 'discard':
      // Sorted, so that a pair has one word whichever card was picked first.
      return [action.type, ...[...(action.cards ?? [])].sort()].join('-');
    case 'announce':
      return action.yes ? 'announce' : 'decline';
    case 'card':
      return action.card;
  }
}

/**
 * Plays a deal to its end, asking `pick` for each action out of those that the true hands allow.
 * They are offered in the order of their words. Null as soon as `pick` finds none, and for a
 * redeal, which is no round of the match.
 */
export function playOut(
  { rules, caller, hands }: Omit<OpenRound, 'actions'>,
  pick: (legal: readonly Action[], index: number) => Action | undefined,
): OpenRound | null {
  const unscored = { rules, target: 1, tokens: [0, 0], carry: 0 } as const;
  const actions: Action[] = [];
  let round = newRound(caller);
  for (let turn = nextTurn(rules, round); turn; turn = nextTurn(rules, round)) {
    const legal = legalActions(seatView(unscored, round, turn.seat, hands[turn.seat]));
    legal.sort((a, b) => (actionWord(a) < actionWord(b) ? -1 : 1));
    const action = pick(legal, actions.length);
    const outcome = action && act(rules, round, action);
    if (!action || !outcome?.ok) return null;
    actions.push(action);
    round = outcome.round;
  }
  return isRedealt(round) ? null : { rules, caller, hands, actions };
}
