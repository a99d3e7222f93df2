// The one place where rules from outside are read: other devices, stored settings, saves, links and bots.
import { DEFAULT_RULES, RULE_CHOICES, type RuleName, type Rules } from './rules.ts';

/**
 * `unknown-rule` and `unknown-value` are well formed, so they may come from a newer release of Omi.
 * No release writes what is `malformed`. `name` is the rule at fault, or empty if the input is no object.
 */
export interface RulesFault {
  readonly code: 'malformed' | 'unknown-rule' | 'unknown-value';
  readonly name: string;
}

export interface ParsedRules {
  /** Always complete: a rule that is missing or at fault has its default. */
  readonly rules: Rules;
  /** Null if all of the input was understood. If there are several faults, a `malformed` one comes first. */
  readonly fault: RulesFault | null;
}

/**
 * Reads an object of rule names and values. An unknown rule that is `false` is no fault: it is a newer
 * release's switch, turned off, so the game is one that this release can play.
 */
export function parseRules(input: unknown, defaults: Rules = DEFAULT_RULES): ParsedRules {
  if (typeof input !== 'object' || input === null || Array.isArray(input)) {
    return { rules: defaults, fault: { code: 'malformed', name: '' } };
  }
  const rules: Record<string, unknown> = { ...defaults };
  let fault: RulesFault | null = null;
  for (const [name, value] of Object.entries(input)) {
    const choices: readonly unknown[] = Object.hasOwn(RULE_CHOICES, name)
      ? RULE_CHOICES[name as RuleName]
      : [];
    const [example] = choices;
    const types = example === undefined ? ['boolean', 'number', 'string'] : [typeof example];
    if (choices.includes(value)) rules[name] = value;
    else if (!types.includes(typeof value)) fault = { code: 'malformed', name };
    else if (value !== false)
      fault ??= { code: example === undefined ? 'unknown-rule' : 'unknown-value', name };
  }
  return { rules: rules as Rules, fault };
}
