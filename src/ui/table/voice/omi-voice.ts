import { msg } from '@lit/localize';
import { css, html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { base } from '../../kit/base.ts';
import { TableElement } from '../shared/table-element.ts';
import './omi-voice-alerts.ts';
import './omi-voice-mark.ts';
import './omi-voice-people.ts';
import { showVoice, VoiceController } from './voice-controller.ts';
import { voiceIcon } from './voice-icons.ts';

/** The voice buttons in the table's bar. Fetching this file brings in all else that shows voice. */
@customElement('omi-voice')
export class OmiVoice extends TableElement {
  private readonly voice = new VoiceController(this);

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate('room', null);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // The microphone must never be open with no button in view to close it.
    this.voice.intents?.leave();
    showVoice(null);
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has('room')) void this.open();
  }

  /** If the fetch fails, the page says so itself, and Join voice tries again. */
  private async open(): Promise<void> {
    const { room } = this;
    const voice = (await room.voice?.().catch(() => null)) ?? null;
    if (room === this.room && this.isConnected) showVoice(voice);
  }

  private async join(): Promise<void> {
    if (!this.voice.intents) await this.open();
    this.voice.intents?.join();
  }

  private pressMicrophone(): void {
    const { intents, view, self } = this.voice;
    if (view.microphone === 'on' || view.microphone === 'asking')
      intents?.muteSelf(self?.microphone !== 'muted');
    else intents?.retryMicrophone();
  }

  /** One button is Join voice and then the microphone's, so that it keeps the focus. */
  protected override render(): TemplateResult {
    const { intents, view } = this.voice;
    const isJoined = view.microphone !== null;
    const { label, glyph, look } = this.mainButton();
    const hasRoomForWords = !isJoined && this.view.table.phase === 'lobby';
    const leave = (): void => {
      intents?.leave();
      this.renderRoot.querySelector<HTMLElement>('.main')?.focus();
    };
    return html`${
        isJoined
          ? html`<button
              class="icon leave"
              title=${msg('Leave voice')}
              aria-label=${msg('Leave voice')}
              @click=${leave}
            >
              ${voiceIcon('hang-up')}
            </button>`
          : nothing
      }
      <button
        class="icon main ${look} ${hasRoomForWords ? 'worded' : ''}"
        title=${label}
        aria-label=${label}
        @click=${isJoined ? this.pressMicrophone : this.join}
      >
        ${glyph}<span>${label}</span>
      </button>`;
  }

  private mainButton(): { label: string; glyph: TemplateResult; look: string } {
    const { view, self } = this.voice;
    if (view.microphone === null) {
      const isCallOn = view.talkers.some(({ role }) => role !== 'asking');
      return { label: msg('Join voice'), glyph: voiceIcon('headphones'), look: isCallOn ? 'inviting' : '' };
    }
    const off = { glyph: voiceIcon('microphone-off'), look: 'off' };
    if (view.microphone !== 'on' && view.microphone !== 'asking') {
      return { ...off, label: msg('Try the microphone again') };
    }
    return self?.microphone === 'muted'
      ? { ...off, label: msg('Unmute microphone') }
      : { label: msg('Mute microphone'), glyph: voiceIcon('microphone'), look: 'on' };
  }

  static override styles = [
    base,
    css`
      :host {
        display: flex;
        align-items: center;
      }
      .icon {
        position: relative;
        width: min(40px, 11vmin);
        min-height: min(40px, 13vmin);
        font-size: min(1em, 22px);
      }
      span {
        display: none;
        font-size: 0.85em;
        white-space: nowrap;
      }
      .leave {
        color: var(--danger);
      }
      .on {
        background: var(--accent);
        color: var(--on-accent);
      }
      .off {
        background: var(--danger-soft);
        color: var(--danger);
      }
      .inviting {
        background: var(--accent-soft);
        color: var(--accent);
      }
      @media (min-width: 22em) {
        .worded:lang(en) {
          width: auto;
          padding-inline: 8px;
        }
        .worded:lang(en) span {
          display: inline;
        }
      }
      @media (min-width: 38em) {
        .worded {
          width: auto;
          padding-inline: 8px;
        }
        .worded span {
          display: inline;
        }
      }
    `,
  ];
}

declare global {
  interface HTMLElementTagNameMap {
    'omi-voice': OmiVoice;
  }
}
