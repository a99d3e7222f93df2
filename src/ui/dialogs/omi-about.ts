import { localized, msg, str } from '@lit/localize';
import { html, LitElement, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { version } from '../../../package.json';
import { base } from '../kit/base.ts';
import { forms } from '../kit/forms.ts';
import { router } from '../state/router.ts';

@customElement('omi-about')
@localized()
export class OmiAbout extends LitElement {
  protected override render(): TemplateResult {
    return html`<div class="stack">
      <p>
        ${msg('Omi is Sri Lanka’s card game for two pairs of partners. Here it is free, with no accounts, ads or tracking.')}
      </p>
      <p>
        ${msg('No server runs the game. The players’ devices shuffle together, and check the deal after every round. Your games are kept on this device.')}
      </p>
      <p>
        ${msg('To install it, choose “Install” or “Add to Home Screen” in your browser’s menu. Bots will then play with you even offline.')}
      </p>
      <p class="muted">
        ${msg('The Sinhala and Tamil texts are model-translated. No native speaker has checked them.')}
      </p>
      <div class="row wrap">
        <span class="muted">${msg(str`Version ${version}`)}</span>
        <button @click=${() => router.open('licence')}>${msg('Licence')}</button>
      </div>
    </div>`;
  }

  static override styles = [base, forms];
}

declare global {
  interface HTMLElementTagNameMap {
    'omi-about': OmiAbout;
  }
}
