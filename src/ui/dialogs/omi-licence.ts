import sinhalaLicence from '@fontsource-variable/noto-sans-sinhala/LICENSE?raw';
import tamilLicence from '@fontsource-variable/noto-sans-tamil/LICENSE?raw';
import { localized, msg } from '@lit/localize';
import { css, html, LitElement, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import ownLicence from '../../../LICENSE?raw';
import { base } from '../kit/base.ts';
import { forms } from '../kit/forms.ts';

const LIBRARIES = {
  MIT: 'Yjs, y-webrtc, y-indexeddb, y-protocols, lib0, simple-peer, Hocuspocus, noble, Valibot, uqr',
  'BSD-3-Clause': 'Lit',
  'Apache-2.0': 'Comlink',
  ISC: 'yaml',
};

const fullText = (title: string, text: string): TemplateResult =>
  html`<details lang="en">
    <summary>${title}</summary>
    ${text.split(/\n\s*\n/).map((paragraph) => html`<p>${paragraph.replace(/-{4,}/g, '')}</p>`)}
  </details>`;

@customElement('omi-licence')
@localized()
export class OmiLicence extends LitElement {
  protected override render(): TemplateResult {
    return html`<div class="stack">
      <p>${msg('Omi and its card art are free to use, change and share under the MIT licence.')}</p>
      ${fullText('Omi: MIT', ownLicence)}
      <h3>${msg('Fonts')}</h3>
      <div>
        ${fullText('Noto Sans Sinhala: SIL OFL 1.1', sinhalaLicence)}
        ${fullText('Noto Sans Tamil: SIL OFL 1.1', tamilLicence)}
      </div>
      <h3>${msg('Libraries')}</h3>
      ${Object.entries(LIBRARIES).map(
        ([licence, names]) => html`<p lang="en">${names} <span class="muted">(${licence})</span></p>`,
      )}
      <a href="licences.txt" target="_blank">${msg('The libraries’ licences in full')}</a>
    </div>`;
  }

  static override styles = [
    base,
    forms,
    css`
      summary {
        padding-block: 4px;
        font-weight: 400;
      }
      details p {
        margin-bottom: 8px;
        font-size: 0.85em;
      }
    `,
  ];
}

declare global {
  interface HTMLElementTagNameMap {
    'omi-licence': OmiLicence;
  }
}
