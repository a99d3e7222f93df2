import { msg } from '@lit/localize';
import { css, html, LitElement, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { base } from '../kit/base.ts';
import { choice, choiceStyles } from '../kit/radio-group.ts';
import { type Language, LANGUAGES } from '../state/parse-settings.ts';
import { changeSettings, SettingsController } from '../state/settings-store.ts';

const OWN_NAMES: Readonly<Record<Language, string>> = { en: 'English', si: 'සිංහල', ta: 'தமிழ்' };

/** Each language is offered under its own name, whatever language the page is in. */
@customElement('omi-language')
export class OmiLanguage extends LitElement {
  private readonly settings = new SettingsController(this);

  protected override render(): TemplateResult {
    return choice({
      label: msg('Language'),
      options: LANGUAGES,
      value: this.settings.value.language,
      name: (language) => html`<bdi lang=${language}>${OWN_NAMES[language]}</bdi>`,
      pick: (language) => changeSettings({ language }),
    });
  }

  static override styles = [
    base,
    choiceStyles,
    css`
      :host(.alone) .setting > span {
        display: none;
      }
      /* The device's own fonts come first, so that showing the languages' names downloads no font. */
      bdi:not([lang='en']) {
        font-family:
          'Noto Sans Sinhala', 'Noto Sans Tamil', 'Sinhala Sangam MN', 'Tamil Sangam MN', 'Nirmala UI',
          var(--font);
      }
    `,
  ];
}

declare global {
  interface HTMLElementTagNameMap {
    'omi-language': OmiLanguage;
  }
}
