// Reads and writes a bot's answer: an object with one field.
import type { Action } from '../../rules/round.ts';
import { legalActions, type SeatView } from '../../rules/seat-view.ts';
import { BadLine, readObject } from './lines.ts';

function answerOf(action: Action): [field: string, value: unknown] {
  switch (action.type) {
    case 'trump':
      return ['trump', action.suit];
    case 'blind':
      return ['blind', action.index];
    case 'court':
      return ['call', action.kind];
    case 'pass':
    case 'redeal':
      return ['call', action.type];
    case 'give':
    case 'discard':
      return [action.type, action.cards];
    case 'announce':
      return ['announce', action.yes];
    case 'card':
      return ['card', action.card];
    case 'show':
    case 'confirm':
      throw new Error('A bot is never asked to take an automatic turn');
  }
}

export const writeAnswer = (action: Action): string => JSON.stringify(Object.fromEntries([answerOf(action)]));

/** Whether a bot's value is the wanted one. Two cards may come in either order. */
const isSame = (wanted: unknown, given: unknown): boolean =>
  Array.isArray(wanted) && Array.isArray(given)
    ? given.length === wanted.length && wanted.every((card) => given.includes(card))
    : wanted === given;

/** The legal action that an answer names. Throws `BadLine` if it names none. */
export function readAnswer(line: string, view: SeatView): Action {
  const answer = readObject(line);
  const legal = legalActions(view);
  const answers = legal.map(answerOf);
  const action = legal[answers.findIndex(([field, value]) => isSame(value, answer[field]))];
  if (action) return action;
  const demands = [...new Set(answers.map(([field]) => field))].map((field) => {
    const values = answers.flatMap(([each, value]) => (each === field ? [value] : []));
    return `"${field}" must be ${Array.isArray(values[0]) ? 'two cards of the hand' : `one of ${values.join(' ')}`}`;
  });
  throw new BadLine(demands.join(', or '));
}
