import { msg } from '@lit/localize';
import { html, type TemplateResult } from 'lit';
import { cleanName } from '../../table/api/clean-text.ts';
import { PACES } from '../../table/api/settings.ts';
import { choice } from '../kit/radio-group.ts';
import { toggle } from '../kit/switch.ts';
import { type Settings, THEMES } from '../state/parse-settings.ts';
import { changeSettings } from '../state/settings-store.ts';
import './omi-language.ts';

/** A shared table hears of each change of name, so typing counts only once it pauses. */
const TYPING_PAUSE_MS = 500;
let typing: ReturnType<typeof setTimeout> | undefined;

function rename({ target, type }: Event): void {
  const field = target as HTMLInputElement;
  const name = cleanName(field.value);
  clearTimeout(typing);
  if (type === 'input') typing = setTimeout(() => changeSettings({ name }), TYPING_PAUSE_MS);
  else changeSettings({ name: (field.value = name) });
}

/** The settings that are this player's own, and apply at once. */
export const personalRows = (settings: Settings): TemplateResult =>
  html`<label class="setting">
      <span>${msg('Your name')} <small>${msg('Up to 12 characters')}</small></span>
      <input
        dir="auto"
        autocomplete="nickname"
        value=${settings.name}
        @input=${rename}
        @change=${rename}
        @blur=${rename}
      />
    </label>
    <omi-language></omi-language>
    ${choice({
      label: msg('Theme'),
      options: THEMES,
      value: settings.theme,
      name: (theme) => ({ system: msg('System'), light: msg('Light'), dark: msg('Dark') })[theme],
      pick: (theme) => changeSettings({ theme }),
    })}
    ${choice({
      label: msg('Pace'),
      options: PACES,
      value: settings.pace,
      name: (pace) => ({ normal: msg('Normal'), fast: msg('Fast'), instant: msg('Instant') })[pace],
      pick: (pace) => changeSettings({ pace }),
    })}
    ${toggle(msg('Sound'), settings.sound, (sound) => changeSettings({ sound }))}
    ${toggle(
      msg('Four-colour pack'),
      settings.fourColour,
      (fourColour) => changeSettings({ fourColour }),
      msg('Blue diamonds and green clubs.'),
    )}
    ${toggle(msg('Play my last card automatically'), settings.playLastCard, (playLastCard) =>
      changeSettings({ playLastCard }),
    )}`;
