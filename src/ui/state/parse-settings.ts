import { LEVELS } from '../../bots/levels.ts';
import { RULE_CHOICES, RULE_NAMES, type Rules, TARGETS } from '../../rules/rules.ts';
import type { StoredSettings } from '../../storage/settings.ts';
import { cleanName } from '../../table/api/clean-text.ts';
import {
  DEFAULT_SETTINGS,
  PACES,
  type Preferences,
  type TableSettings,
  TIMERS,
} from '../../table/api/settings.ts';

export const THEMES = ['system', 'light', 'dark'] as const;
export const LANGUAGES = ['en', 'si', 'ta'] as const;
export type Theme = (typeof THEMES)[number];
export type Language = (typeof LANGUAGES)[number];

export interface Settings extends Preferences {
  readonly theme: Theme;
  readonly language: Language;
  readonly sound: boolean;
  /** False while chat is muted. */
  readonly chat: boolean;
  readonly fourColour: boolean;
  /** What a table that this player sets up begins with. */
  readonly table: TableSettings;
}

const oneOf = <T>(choices: readonly T[], value: unknown, fallback: T): T =>
  choices.includes(value as T) ? (value as T) : fallback;

const flag = (value: unknown, fallback: boolean): boolean => oneOf([false, true], value, fallback);

const fields = (value: unknown): StoredSettings => Object(value) as StoredSettings;

function parseTable(stored: StoredSettings): TableSettings {
  const { rules, target, level, timer, hints } = DEFAULT_SETTINGS;
  const storedRules = fields(stored.rules);
  return {
    rules: Object.fromEntries(
      RULE_NAMES.map((name) => [name, oneOf<unknown>(RULE_CHOICES[name], storedRules[name], rules[name])]),
    ) as Rules,
    target: oneOf<number>(TARGETS, stored.target, target),
    level: oneOf(LEVELS, stored.level, level),
    timer: oneOf(TIMERS, stored.timer, timer),
    hints: flag(stored.hints, hints),
  };
}

/** Each value that is missing or invalid takes its default. `spoken` lists the browser's languages. */
export function parseSettings(stored: StoredSettings, spoken: readonly string[]): Settings {
  const known = spoken.map((tag) => tag.split('-')[0] as Language).find((code) => LANGUAGES.includes(code));
  return {
    name: typeof stored.name === 'string' ? cleanName(stored.name) : '',
    theme: oneOf(THEMES, stored.theme, 'system'),
    language: oneOf(LANGUAGES, stored.language, known ?? 'en'),
    pace: oneOf(PACES, stored.pace, 'normal'),
    sound: flag(stored.sound, true),
    chat: flag(stored.chat, true),
    fourColour: flag(stored.fourColour, false),
    playLastCard: flag(stored.playLastCard, false),
    table: parseTable(fields(stored.table)),
  };
}
