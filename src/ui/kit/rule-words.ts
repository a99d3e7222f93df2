// The words for the rules: their labels in Settings, and the sentences that explain a table's rules.

import { msg, str } from '@lit/localize';
import { presetOf, type RuleName, type Rules } from '../../rules/rules.ts';
import type { Mark } from '../../rules/scoring.ts';
import { presetName } from './words.ts';

export const markName = (mark: Mark): string =>
  ({
    draw: msg('Seporu'),
    ambaya: msg('Ambaya'),
    kapothi: msg('Kapothi'),
    'failed-kapothi': msg('Failed Kapothi'),
    forfeit: msg('Forfeit'),
    'half-court': msg('Half court'),
    'failed-half-court': msg('Failed half court'),
    'full-court': msg('Full court'),
    'failed-full-court': msg('Failed full court'),
  })[mark];

export function rulesName(rules: Rules): string {
  const preset = presetOf(rules);
  return preset ? presetName(preset) : msg('House rules');
}

export const tokenCount = (count: number): string =>
  count === 1 ? msg('1 token') : msg(str`${count} tokens`);

/** All that the page says about one rule. */
interface RuleRow<Name extends RuleName> {
  /** Its label in Settings, and a line of explanation under a switch. */
  readonly label: string;
  readonly note?: string;
  /** The names of its choices, if they are not numbers. */
  readonly names?: Record<Extract<Rules[Name], string>, string>;
  /** Its sentence in the list of rules in force. None if it is off, or another rule's sentence covers it. */
  readonly sentence?: string | false;
}

/** A new house rule needs one entry here, and nothing else in `ui/`. */
export function ruleRows(rules: Rules): { readonly [Name in RuleName]: RuleRow<Name> } {
  const callers = tokenCount(rules.callersWin);
  const defenders = tokenCount(rules.defendersWin);
  const sweep = tokenCount(rules.kapothi);
  const halfCourt = msg(
    'On the first four cards, a defender may name a new trump and play alone for all four tricks: win 3, or give away 3.',
  );
  const fullCourt = msg(
    'A defender may take two cards from their partner, name a new trump and play alone for all eight tricks: win 3, or give away 3.',
  );
  const redeal = msg('If neither defender holds a trump, they may ask for a new deal.');
  return {
    direction: {
      label: msg('Play goes'),
      names: { clockwise: msg('Clockwise'), 'counter-clockwise': msg('Counter-clockwise') },
      sentence:
        rules.direction === 'clockwise' ? msg('Play goes clockwise.') : msg('Play goes counter-clockwise.'),
    },
    caller: {
      label: msg('The caller sits'),
      names: { before: msg('Before the dealer'), after: msg('After the dealer') },
      sentence:
        rules.caller === 'before'
          ? msg('The player before the dealer calls trump and leads.')
          : msg('The player after the dealer calls trump and leads.'),
    },
    callersWin: {
      label: msg('Tokens when the callers win'),
      sentence: msg(str`The callers win ${callers} for 5 to 7 tricks.`),
    },
    defendersWin: {
      label: msg('Tokens when the defenders win'),
      sentence: rules.ambaya
        ? msg(str`The defenders win ${defenders} for 5 to 7 tricks: an Ambaya.`)
        : msg(str`The defenders win ${defenders} for 5 to 7 tricks.`),
    },
    ambaya: { label: msg('Ambaya'), note: msg('Marks a round that the defenders win.') },
    kapothi: {
      label: msg('Tokens for all eight tricks'),
      sentence: rules.announcedKapothi
        ? msg(
            'A team with the first six tricks may announce Kapothi: it wins 3 tokens for all eight, or else the others win 4. Unannounced, all eight is an ordinary win.',
          )
        : msg(str`All eight tricks, a Kapothi, win ${sweep}.`),
    },
    drawBonus: { label: msg('Bonus after a 4–4 draw'), sentence: drawLine(rules) },
    drawsStack: { label: msg('Draws add up'), note: msg('Each draw in a row adds the bonus again.') },
    announcedKapothi: {
      label: msg('Announced Kapothi'),
      note: msg(
        'After taking the first six tricks, announce all eight: win 3, or give away 4. Unannounced, all eight is an ordinary win.',
      ),
    },
    blindTrump: {
      label: msg('Blind trump'),
      note: msg('The caller may let one of their unseen cards decide trump.'),
      sentence:
        rules.blindTrump &&
        msg('The caller may pick an unseen card instead of a suit. It is shown, and its suit is trump.'),
    },
    halfCourt: {
      label: msg('Half court'),
      note: halfCourt,
      sentence: rules.halfCourt && halfCourt,
    },
    fullCourt: {
      label: msg('Full court'),
      note: fullCourt,
      sentence: rules.fullCourt && fullCourt,
    },
    redeal: {
      label: msg('Redeal without trumps'),
      note: redeal,
      sentence: rules.redeal && redeal,
    },
  };
}

/** The rules in force, in plain sentences. */
export const ruleLines = (rules: Rules): string[] =>
  Object.values(ruleRows(rules)).flatMap(({ sentence }) => sentence || []);

function drawLine({ drawBonus, drawsStack }: Rules): string {
  if (drawBonus === 0) return msg('A 4–4 draw pays nothing.');
  return drawsStack
    ? msg('Each 4–4 draw adds 1 token to the next win.')
    : msg('After one or more 4–4 draws, the next win pays 1 more.');
}
