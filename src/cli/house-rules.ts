// Rules as the omi command takes them.
import { parseRuleText, ruleNamed } from '../rules/parse-rule-text.ts';
import type { RulesFault } from '../rules/parse-rules.ts';
import {
  PRESET_NAMES,
  PRESETS,
  type PresetName,
  RULE_CHOICES,
  RULE_NAMES,
  type Rules,
} from '../rules/rules.ts';
import { UsageError } from './usage.ts';

export function describeRulesFault({ name }: RulesFault): string {
  const rule = RULE_NAMES.find((each) => each === name);
  return rule
    ? `${rule} must be one of ${RULE_CHOICES[rule].join(', ')}`
    : `there is no rule ${JSON.stringify(name.slice(0, 40))}`;
}

/** Reads a list such as `traditional,half-court,kapothi=4`. A rule with no value is switched on. */
export function rulesFromFlag(text: string, defaultPreset: PresetName): Rules {
  const items = text.split(',').map((item) => item.trim());
  const preset = PRESET_NAMES.find((name) => name === items[0]);
  const pairs = items.slice(preset ? 1 : 0).map((item) => {
    const [name = '', ...value] = item.split('=');
    return [name, value.length > 0 ? value.join('=') : 'true'] as const;
  });
  const { rules, fault } = parseRuleText(pairs, PRESETS[preset ?? defaultPreset]);
  // A mistyped name here is no newer release's rule, so it is a fault even when it is set to false.
  const unknown = pairs.find(([name]) => !Object.hasOwn(RULE_CHOICES, ruleNamed(name)));
  if (unknown) {
    const presets = PRESET_NAMES.join(', ');
    throw new UsageError(`--rules must be one of ${presets}, then any house rules, not "${unknown[0]}"`);
  }
  if (fault) throw new UsageError(`--rules: ${describeRulesFault(fault)}`);
  return rules;
}
