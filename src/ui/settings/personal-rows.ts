import { msg } from '@lit/localize';
import { html, type TemplateResult } from 'lit';
import { PACES } from '../../table/api/settings.ts';
import { choice } from '../kit/radio-group.ts';
import { toggle } from '../kit/switch.ts';
import type { NameField } from '../state/name-field.ts';
import { type Settings, THEMES } from '../state/parse-settings.ts';
import { changeSettings } from '../state/settings-store.ts';
import './omi-language.ts';

/** The settings that are this player's own, and apply at once. */
export const personalRows = (settings: Settings, name: NameField): TemplateResult =>
  html`<label class="setting">
      <span>${msg('Your name')} <small>${msg('Up to 12 characters')}</small></span>
      <input
        dir="auto"
        autocomplete="nickname"
        .value=${name.value}
        @input=${name.type}
        @change=${name.keep}
        @blur=${name.keep}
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
