import { localized, msg } from '@lit/localize';
import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import type { RoomOptions } from '../../room/types.ts';
import '../cards/card.ts';
import { base } from '../kit/base.ts';
import { reloadButton } from '../offline/reload-button.ts';
import { router } from '../state/router.ts';

/** Why there is no table to show. */
export type RoomError = 'open-elsewhere' | 'displaced' | 'not-downloaded' | 'failed';

/**
 * Stands in for a table that cannot be shown in this tab. It is part of the first download, since it must be
 * able to say that later ones failed.
 * @fires retry - With the player's answer about the other tab, if any, as its `detail`.
 */
@customElement('omi-obstacle')
@localized()
export class OmiRoomError extends LitElement {
  @property({ attribute: false }) error: RoomError = 'open-elsewhere';
  /** A pass-and-play table has no network, so a second tab cannot join it as someone new. */
  @property({ type: Boolean }) oneDevice = false;

  protected override firstUpdated(): void {
    this.renderRoot.querySelector('h1')?.focus();
  }

  private retry(detail?: RoomOptions['secondTab']): void {
    this.dispatchEvent(new CustomEvent('retry', { detail }));
  }

  private otherTab(): TemplateResult {
    return html`<h1 tabindex="-1">
        ${
          this.error === 'displaced'
            ? msg('Your game has moved to another tab')
            : msg('This table is open in another tab')
        }
      </h1>
      <p class="muted">
        ${this.oneDevice ? nothing : msg('Bring your seat and cards to this tab, or come to the table as someone new.')}
      </p>
      <button class="primary" @click=${() => this.retry('take-over')}>${msg('Play here instead')}</button>
      ${this.oneDevice ? nothing : html`<button @click=${() => this.retry('new-player')}>${msg('Join as another player')}</button>`}`;
  }

  private failure(): TemplateResult {
    return html`<h1 tabindex="-1">${msg('The table could not be opened')}</h1>
      <p role="alert">
        ${
          this.error === 'not-downloaded'
            ? msg('Part of the game could not be downloaded. Check your connection, then try again.')
            : msg('Something went wrong in this browser. If trying again does not help, reload the page.')
        }
      </p>
      <button class="primary" @click=${() => this.retry()}>${msg('Try again')}</button>
      ${reloadButton()}`;
  }

  protected override render(): TemplateResult {
    return html`<div class="panel">
      <div class="cards"><omi-card></omi-card><omi-card></omi-card></div>
      ${this.error === 'open-elsewhere' || this.error === 'displaced' ? this.otherTab() : this.failure()}
      <button class="quiet" @click=${() => router.go({})}>${msg('Home')}</button>
    </div>`;
  }

  static override styles = [
    base,
    css`
      :host {
        display: grid;
        place-items: center;
        min-height: 100vh;
        min-height: 100dvh;
      }
      .panel {
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        gap: 12px;
        width: min(24rem, 100vw - 24px);
        margin-block: 12px;
        padding: 20px;
        border-radius: var(--radius-large);
        background: var(--surface);
        box-shadow: var(--shadow);
        text-align: center;
      }
      h1:is(*, :focus-visible) {
        outline: 0;
        font: 700 min(1.3rem, 1.15 * var(--largest-label)) / 1.35 var(--font-display);
      }
      .cards {
        display: flex;
        justify-content: center;
      }
      omi-card {
        width: 56px;
        margin: 4px -10px;
        transform: rotate(-10deg);
      }
      omi-card + omi-card {
        transform: rotate(10deg);
      }
      @media (max-height: 420px) {
        .cards {
          display: none;
        }
      }
    `,
  ];
}

declare global {
  interface HTMLElementTagNameMap {
    'omi-obstacle': OmiRoomError;
  }
}
