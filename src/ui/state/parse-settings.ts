import { LEVELS } from '../../bots/levels.ts';
import { parseRules } from '../../rules/parse-rules.ts';
import { TARGETS } from '../../rules/rules.ts';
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
  /** The settings with which this player's next new table begins. */
  readonly table: TableSettings;
}

const oneOf = <T>(choices: readonly T[], value: unknown, fallback: T): T =>
  choices.includes(value as T) ? (value as T) : fallback;

const flag = (value: unknown, fallback: boolean): boolean => oneOf([false, true], value, fallback);

const fields = (value: unknown): StoredSettings => Object(value) as StoredSettings;

function parseTable(stored: StoredSettings): TableSettings {
  const { target, level, timer, hints } = DEFAULT_SETTINGS;
  return {
    rules: parseRules(stored.rules).rules,
    target: oneOf<number>(TARGETS, stored.target, target),
    level: oneOf(LEVELS, stored.level, level),
    timer: oneOf(TIMERS, stored.timer, timer),
    hints: flag(stored.hints, hints),
  };
}

/** Each value that is missing or invalid takes its default. The language defaults to the browser's. */
export function parseSettings(stored: StoredSettings, browserLanguages: readonly string[]): Settings {
  const known = browserLanguages
    .map((tag) => tag.split('-')[0] as Language)
    .find((code) => LANGUAGES.includes(code));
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
