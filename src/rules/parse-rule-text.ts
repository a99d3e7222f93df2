// Rules as people type them, in a save's settings or on the command line.
import { type ParsedRules, parseRules } from './parse-rules.ts';
import { RULE_NAMES, type Rules } from './rules.ts';

const letters = (name: string): string => name.toLowerCase().replace(/[^a-z\d]/g, '');

/** The rule that `name` spells in any letter case or punctuation, as `blind-trump` does; or else `name` itself. */
export const ruleNamed = (name: string): string =>
  RULE_NAMES.find((rule) => letters(rule) === letters(name)) ?? name;

function valueOf(text: string): boolean | number | string {
  const word = text.trim().toLowerCase();
  if (word === 'true' || word === 'false') return word === 'true';
  return /^\d+$/.test(word) ? Number(word) : word;
}

/** Reads pairs of a rule's name and its value as text. A fault gives the name as `ruleNamed` does. */
export const parseRuleText = (pairs: readonly (readonly [string, string])[], defaults?: Rules): ParsedRules =>
  parseRules(Object.fromEntries(pairs.map(([name, text]) => [ruleNamed(name), valueOf(text)])), defaults);
