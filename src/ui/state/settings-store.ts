// This player's settings: the current values, how to change them, and how to hear of changes.

import { updateWhenLocaleChanges } from '@lit/localize';
import type { ReactiveController, ReactiveControllerHost } from 'lit';
import {
  eraseSettings,
  onSettingsFromOtherTab,
  readSettings,
  writeSettings,
} from '../../storage/settings.ts';
import type { Pace } from '../../table/api/settings.ts';
import { parseSettings, type Settings } from './parse-settings.ts';

const load = (): Settings =>
  parseSettings({ ...readSettings('device'), ...readSettings('tab') }, navigator.languages);

const systemDark = matchMedia('(prefers-color-scheme: dark)');
const listeners = new Set<() => void>();
let current = load();

function publish(next: Settings): void {
  current = next;
  for (const listener of listeners) listener();
}

onSettingsFromOtherTab(() => publish(load()));
systemDark.addEventListener('change', () => publish(current));

export const settings = (): Settings => current;

export const isDark = (): boolean =>
  current.theme === 'system' ? systemDark.matches : current.theme === 'dark';

/** Calls back after each change, and when the system changes its theme. Returns a function that unsubscribes. */
export function onSettings(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function changeSettings(changes: Partial<Settings>): void {
  writeSettings('device', changes);
  if (changes.pace) writeSettings('tab', { pace: undefined });
  publish(parseSettings({ ...current, ...changes }, []));
}

/** Sets the pace for this tab alone, until the player picks one. */
export function paceThisTab(pace: Pace): void {
  writeSettings('tab', { pace });
  publish({ ...current, pace });
}

export function resetSettings(): void {
  eraseSettings();
  publish(load());
}

/** Renders its host again whenever a setting or the language changes. */
export class SettingsController implements ReactiveController {
  private stop?: () => void;

  constructor(private readonly host: ReactiveControllerHost) {
    host.addController(this);
    updateWhenLocaleChanges(host);
  }

  get value(): Settings {
    return current;
  }

  hostConnected(): void {
    this.stop = onSettings(() => this.host.requestUpdate());
  }

  hostDisconnected(): void {
    this.stop?.();
  }
}
