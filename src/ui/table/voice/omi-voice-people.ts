import { msg, str } from '@lit/localize';
import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { repeat } from 'lit/directives/repeat.js';
import type { Talker } from '../../../room/voice/types.ts';
import { base } from '../../kit/base.ts';
import { forms } from '../../kit/forms.ts';
import { mutedIn, setMuted } from '../shared/muted-people.ts';
import { nameOf } from '../shared/player-labels.ts';
import { TableElement } from '../shared/table-element.ts';
import { VoiceController } from './voice-controller.ts';
import { talkerIcon } from './voice-icons.ts';

function stateInWords({ role, microphone, link, isSpeaking, isMutedByMe }: Talker): string {
  if (role === 'asking') return msg('asks to join');
  if (link === 'unreachable') return msg('cannot be reached');
  if (link === 'connecting') return msg('connecting');
  if (isMutedByMe) return msg('muted by you');
  if (isSpeaking) return msg('speaking');
  return { on: msg('in voice'), muted: msg('muted'), none: msg('listening only') }[microphone];
}

/** Who is in voice, with the buttons to mute each of them and to let watchers in. */
@customElement('omi-voice-people')
export class OmiVoicePeople extends TableElement {
  private readonly voice = new VoiceController(this);

  private mute({ person, isMutedByMe }: Talker): void {
    setMuted('voice', person.id, !isMutedByMe);
    this.voice.intents?.muteOthers(mutedIn('voice'));
  }

  protected override render(): TemplateResult | typeof nothing {
    const { talkers } = this.voice.view;
    this.hidden = talkers.length === 0;
    if (this.hidden) return nothing;
    return html`<h3 id="heading">${msg('Voice')}</h3>
      <ul aria-labelledby="heading">
        ${repeat(
          talkers,
          ({ person }) => person.id,
          (talker) => this.renderTalker(talker),
        )}
      </ul>`;
  }

  private renderTalker(talker: Talker): TemplateResult {
    const { intents, view } = this.voice;
    const { person, role, isMutedByMe } = talker;
    const name = nameOf(this.view.table, person);
    const mayMute = person.link !== 'self' && role !== 'asking';
    const admit = (label: string, isIn: boolean): TemplateResult =>
      html`<button aria-describedby=${person.id} @click=${() => intents?.admit(person.id, isIn)}>
        ${label}
      </button>`;
    return html`<li class="row wrap">
      ${talkerIcon(talker)}
      <p>
        <b id=${person.id} translate="no">${name}</b>
        <small class="muted">${role === 'guest' ? `${msg('watcher')} · ` : ''}${stateInWords(talker)}</small>
      </p>
      ${view.mayAdmit && role === 'asking' ? admit(msg('Let in'), true) : nothing}
      ${view.mayAdmit && role !== 'player' ? admit(msg('Keep out'), false) : nothing}
      ${
        mayMute
          ? html`<button
              aria-label=${isMutedByMe ? msg(str`Unmute ${name}`) : msg(str`Mute ${name}`)}
              @click=${() => this.mute(talker)}
            >
              ${isMutedByMe ? msg('Unmute') : msg('Mute')}
            </button>`
          : nothing
      }
    </li>`;
  }

  static override styles = [
    base,
    forms,
    css`
      ul {
        margin: 0;
        padding: 0;
        list-style: none;
      }
      li {
        padding-block: 4px;
        border-bottom: 1px solid var(--line);
      }
      p {
        flex: 1 1 5em;
        min-width: 0;
        overflow-wrap: anywhere;
      }
      small {
        display: block;
      }
      button {
        min-height: 40px;
        padding-inline: 10px;
      }
    `,
  ];
}

declare global {
  interface HTMLElementTagNameMap {
    'omi-voice-people': OmiVoicePeople;
  }
}
