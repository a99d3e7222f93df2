import { localized } from '@lit/localize';
import { css, html, LitElement, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import type { Room } from '../../room/types.ts';
import { base } from '../kit/base.ts';
import { tableCommands, textButton } from '../state/commands.ts';

/** The buttons that a narrow table has no room for. */
@customElement('omi-menu')
@localized()
export class OmiMenu extends LitElement {
  @property({ attribute: false }) room: Room | null = null;

  protected override render(): TemplateResult {
    return html`${tableCommands(this.room).map(textButton)}`;
  }

  static override styles = [
    base,
    css`
      :host {
        display: grid;
        grid-template-columns: repeat(auto-fit, minmax(min(100%, max(7.5em, 30%)), 1fr));
        gap: 8px;
      }
      button {
        flex-direction: column;
        gap: 4px;
        padding: 14px 4px;
        border: 0;
        background: var(--sunken);
        font-size: min(0.94em, var(--largest-label));
      }
      .glyph {
        color: var(--accent);
        font-size: 1.3em;
      }
    `,
  ];
}

declare global {
  interface HTMLElementTagNameMap {
    'omi-menu': OmiMenu;
  }
}
