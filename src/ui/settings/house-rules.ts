import type { TemplateResult } from 'lit';
import { RULE_CHOICES, RULE_NAMES, type RuleName, type Rules } from '../../rules/rules.ts';
import { choice } from '../kit/radio-group.ts';
import { ruleRows } from '../kit/rule-words.ts';
import { toggle } from '../kit/switch.ts';

/** A row for each rule: a switch if it is on or off, and otherwise a radio group of its choices. */
export function houseRules(rules: Rules, change: (rules: Rules) => void): TemplateResult[] {
  const rows = ruleRows(rules);
  return RULE_NAMES.map((rule) => {
    const { label, note, names } = rows[rule];
    const value = rules[rule];
    const pick = (option: Rules[RuleName]): void => change({ ...rules, [rule]: option });
    if (typeof value === 'boolean') return toggle(label, value, pick, note);
    const name = (option: Rules[RuleName]): string =>
      (names as Partial<Record<string, string>> | undefined)?.[String(option)] ?? String(option);
    return choice<Rules[RuleName]>({ label, options: RULE_CHOICES[rule], value, name, pick });
  });
}
