import { msg, str } from '@lit/localize';
import { presetOf, type Rules } from '../../rules/rules.ts';
import type { Mark } from '../../rules/scoring.ts';
import { presetName } from './words.ts';

export const markName = (mark: Mark): string =>
  ({
    draw: msg('Seporu'),
    ambaya: msg('Ambaya'),
    kapothi: msg('Kapothi'),
    'failed-kapothi': msg('Failed Kapothi'),
    forfeit: msg('Forfeit'),
  })[mark];

export function rulesName(rules: Rules): string {
  const preset = presetOf(rules);
  return preset ? presetName(preset) : msg('House rules');
}

export const tokenCount = (count: number): string =>
  count === 1 ? msg('1 token') : msg(str`${count} tokens`);

/** The rules in plain words, a sentence to a rule. */
export function ruleLines(rules: Rules): string[] {
  const callers = tokenCount(rules.callersWin);
  const defenders = tokenCount(rules.defendersWin);
  const sweep = tokenCount(rules.kapothi);
  return [
    rules.direction === 'clockwise' ? msg('Play goes clockwise.') : msg('Play goes counter-clockwise.'),
    rules.caller === 'before'
      ? msg('The player before the dealer calls trump and leads.')
      : msg('The player after the dealer calls trump and leads.'),
    msg(str`The callers win ${callers} for 5 to 7 tricks.`),
    rules.ambaya
      ? msg(str`The defenders win ${defenders} for 5 to 7 tricks: an Ambaya.`)
      : msg(str`The defenders win ${defenders} for 5 to 7 tricks.`),
    rules.announcedKapothi
      ? msg(
          'A team with the first six tricks may announce Kapothi: it wins 3 tokens for all eight, or else the others win 4. Unannounced, all eight is an ordinary win.',
        )
      : msg(str`All eight tricks, a Kapothi, win ${sweep}.`),
    drawLine(rules),
    ...(rules.blindTrump
      ? [msg('The caller may pick an unseen card instead of a suit. It is shown, and its suit is trump.')]
      : []),
  ];
}

function drawLine({ drawBonus, drawsStack }: Rules): string {
  if (drawBonus === 0) return msg('A 4–4 draw pays nothing.');
  return drawsStack
    ? msg('Each 4–4 draw adds 1 token to the next win.')
    : msg('After one or more 4–4 draws, the next win pays 1 more.');
}
