import { msg } from '@lit/localize';
import type { TemplateResult } from 'lit';
import { RULE_CHOICES, RULE_NAMES, type RuleName, type Rules } from '../../rules/rules.ts';
import { choice } from '../kit/radio-group.ts';
import { toggle } from '../kit/switch.ts';

/** A rule that is on or off is shown as a switch, and any other as a row of its choices. */
interface Row<Name extends RuleName> {
  readonly label: string;
  readonly note?: string;
  /** The names of choices that are not numbers. */
  readonly names?: Record<Extract<Rules[Name], string>, string>;
}

const rows = (): { readonly [Name in RuleName]: Row<Name> } => ({
  direction: {
    label: msg('Play goes'),
    names: { clockwise: msg('Clockwise'), 'counter-clockwise': msg('Counter-clockwise') },
  },
  caller: {
    label: msg('The caller sits'),
    names: { before: msg('Before the dealer'), after: msg('After the dealer') },
  },
  callersWin: { label: msg('Tokens when the callers win') },
  defendersWin: { label: msg('Tokens when the defenders win') },
  ambaya: { label: msg('Ambaya'), note: msg('Marks a round that the defenders win.') },
  kapothi: { label: msg('Tokens for all eight tricks') },
  drawBonus: { label: msg('Bonus after a 4–4 draw') },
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
  },
});

export function houseRules(rules: Rules, change: (rules: Rules) => void): TemplateResult[] {
  const worded = rows();
  return RULE_NAMES.map((rule) => {
    const { label, note, names } = worded[rule];
    const value = rules[rule];
    const pick = (option: Rules[RuleName]): void => change({ ...rules, [rule]: option });
    if (typeof value === 'boolean') return toggle(label, value, pick, note);
    const name = (option: Rules[RuleName]): string =>
      (names as Partial<Record<string, string>> | undefined)?.[String(option)] ?? String(option);
    return choice<Rules[RuleName]>({ label, options: RULE_CHOICES[rule], value, name, pick });
  });
}
