// Reads the JSON under a save's heading "Settings".
import { LEVELS } from '../../bots/levels.ts';
import { parseRuleText } from '../../rules/parse-rule-text.ts';
import { PRESET_NAMES, PRESETS, type Rules } from '../../rules/rules.ts';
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
  const inside = `${stated.field}.`.toLowerCase();
  const names = settings
    .filter(({ field }) => field.toLowerCase().startsWith(inside))
    .map(({ field }) => field);
  // `fieldNamed` refuses a rule that is given two values.
  const pairs = names.map(
    (name) => [name.slice(inside.length), fieldNamed(settings, name)?.value ?? ''] as const,
  );
  const { rules, fault } = parseRuleText(pairs);
  return fault
    ? refuse({ code: 'bad-value', ...(fieldNamed(settings, `rules.${fault.name}`) ?? stated) })
    : rules;
}

/** The settings that do not affect the score. One with a value that Omi does not offer is left out, not refused. */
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
