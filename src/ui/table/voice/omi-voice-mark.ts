import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { base } from '../../kit/base.ts';
import { VoiceController } from './voice-controller.ts';
import { talkerIcon } from './voice-icons.ts';

/** The badge on the picture of someone who is in voice. `<omi-voice-people>` says the same in words. */
@customElement('omi-voice-mark')
export class OmiVoiceMark extends LitElement {
  @property() person?: string;
  private readonly voice = new VoiceController(this);

  protected override render(): TemplateResult | typeof nothing {
    const talker = this.voice.view.talkers.find(({ person }) => person.id === this.person);
    if (!talker) return nothing;
    const isOff = talker.isMutedByMe || talker.microphone === 'muted' || talker.link === 'unreachable';
    const look = isOff ? 'off' : talker.isSpeaking ? 'speaking' : '';
    return html`<span class="${look} ${talker.link ?? ''}">${talkerIcon(talker)}</span>`;
  }

  static override styles = [
    base,
    css`
      :host {
        position: absolute;
        z-index: 1;
        top: -0.2em;
        left: -0.3em;
      }
      span {
        display: flex;
        padding: 0.2em;
        border-radius: 50%;
        background: var(--plate);
        color: var(--on-felt);
        box-shadow: 0 0 0 1px var(--on-felt);
        font-size: 0.6em;
      }
      .off {
        background: #a82a22;
      }
      .speaking {
        background: var(--on-felt);
        color: var(--plate);
        box-shadow: 0 0 0 0.25em #5fe39b;
      }
      .connecting {
        opacity: 0.55;
      }
    `,
  ];
}

declare global {
  interface HTMLElementTagNameMap {
    'omi-voice-mark': OmiVoiceMark;
  }
}
