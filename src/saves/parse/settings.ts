import { LEVELS } from '../../bots/levels.ts';
import { PRESET_NAMES, PRESETS, RULE_CHOICES, RULE_NAMES, type Rules } from '../../rules/rules.ts';
import { type TableSettings, TIMERS } from '../../table/api/settings.ts';
import { refuse, type SourceValue } from '../format/errors.ts';
import { fieldNamed, NESTED } from './yaml-fields.ts';

type Choice = string | number | boolean;

const chosen = <T extends Choice>(choices: readonly T[], value: string | undefined): T | undefined =>
  choices.find((choice) => `${choice}` === value?.toLowerCase());

/** `rules` is a preset's name, or lists each rule. A file without it is from Payas Omi. */
export function readRules(settings: readonly SourceValue[]): Rules {
  const stated = fieldNamed(settings, 'rules');
  if (!stated) return PRESETS.payas;
  if (stated.value !== NESTED) {
    return PRESETS[chosen(PRESET_NAMES, stated.value) ?? refuse({ code: 'bad-value', ...stated })];
  }
  const rules = RULE_NAMES.map((name) => {
    const rule = fieldNamed(settings, `rules.${name}`);
    if (!rule) return [name, PRESETS.payas[name]];
    return [name, chosen<Choice>(RULE_CHOICES[name], rule.value) ?? refuse({ code: 'bad-value', ...rule })];
  });
  return Object.fromEntries(rules) as Rules;
}

/** These do not bear on the score, so a value that Omi does not offer is left to the player's own choice. */
export function readPreferences(settings: readonly SourceValue[]): Partial<TableSettings> {
  const level = chosen(LEVELS, fieldNamed(settings, 'aiDiff')?.value);
  const timer = chosen(TIMERS, fieldNamed(settings, 'timer')?.value);
  const hints = chosen([false, true], fieldNamed(settings, 'hints')?.value);
  return {
    ...(level && { level }),
    ...(timer !== undefined && { timer }),
    ...(hints !== undefined && { hints }),
  };
}
