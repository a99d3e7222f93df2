import { msg, str } from '@lit/localize';
import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, query, state } from 'lit/decorators.js';
import { repeat } from 'lit/directives/repeat.js';
import { CHAT_LENGTH } from '../../../table/api/clean-text.ts';
import type { ChatLine, Person } from '../../../table/api/view.ts';
import { base } from '../../kit/base.ts';
import '../../kit/dialog.ts';
import { forms } from '../../kit/forms.ts';
import { icon } from '../../kit/icons.ts';
import { changeSettings } from '../../state/settings-store.ts';
import { chatStyles } from './omi-chat.styles.ts';
import { inOwnLanguage, phrases } from './phrases.ts';
import { mutedIn, setMuted } from '../shared/muted-people.ts';
import { TableElement } from '../shared/table-element.ts';
import { nameOf, sideAt } from '../shared/player-labels.ts';
import { playSound } from '../shared/sounds.ts';

const BUBBLE_MS = 4000;

const reactions = (): (readonly [emoji: string, label: string])[] => [
  ['👍', msg('Thumbs up')],
  ['👏', msg('Applause')],
  ['😂', msg('Laughing')],
  ['😮', msg('Surprised')],
  ['😢', msg('Sad')],
  ['🙏', msg('Folded hands')],
];

const isOwn = ({ from }: ChatLine): boolean => from.link === 'self';

/** The chat button, its sheet, and the bubbles that show new lines by their speaker's seat. */
@customElement('omi-chat')
export class OmiChat extends TableElement {
  @state() private open = false;
  @state() private tooFast = false;
  @state() private bubbles: readonly ChatLine[] = [];
  @query('.log') private readonly log!: HTMLElement | null;
  @query('.draft') private readonly draft!: HTMLInputElement;
  private seenIds?: ReadonlySet<string>;
  private unread = 0;
  private scrolledTo?: string;

  /** While chat is muted, the player sees only their own lines. A muted person's are never shown. */
  private unmuted(lines: readonly ChatLine[]): readonly ChatLine[] {
    const muted = mutedIn('chat');
    return lines.filter((line) => isOwn(line) || (this.settings.value.chat && !muted.includes(line.from.id)));
  }

  /** Those who can be muted: the others who are seated, and anyone else who has said something. */
  private get others(): Person[] {
    const { places, chat } = this.view.table;
    const people = [...places.flatMap(({ person }) => person ?? []), ...chat.map(({ from }) => from)];
    return [...new Map(people.map((person) => [person.id, person])).values()].filter(
      ({ link }) => link !== 'self',
    );
  }

  /** A lobby's seats move with its layout, so a bubble is put over the name that it finds there. */
  private lobbyPosition({ seat }: ChatLine): string | null {
    const lobby = (this.getRootNode() as ShadowRoot).querySelector('omi-lobby');
    const name = lobby?.shadowRoot?.getElementById(`name-${seat}`)?.getBoundingClientRect();
    const isInView = name && name.top > 0 && name.bottom < innerHeight;
    return isInView ? `--x:${name.left + name.width / 2}px;--y:${name.top}px` : null;
  }

  /** In play, the top of the seat opposite and the left of its name. Both move with the size of the text. */
  private get northPosition(): string {
    const plate = (this.getRootNode() as ShadowRoot).querySelector('.north .plate');
    const [name, seat] = [plate, plate?.parentElement].map((part) => part?.getBoundingClientRect());
    return name && seat ? `--x:${name.left}px;--y:${seat.top}px` : '';
  }

  private renderBubble(line: ChatLine, index: number): TemplateResult {
    const { table } = this.view;
    const isInPlay = ['dealing', 'trump', 'play'].includes(table.phase);
    const position = this.lobbyPosition(line);
    const place = position
      ? 'in-lobby'
      : isInPlay && line.seat !== null
        ? sideAt(table, line.seat)
        : 'stacked';
    const style = position ?? (place === 'north' ? this.northPosition : `--row:${index}`);
    return html`<p class="bubble ${place}" style=${style}>
      <b translate="no">${nameOf(table, line.from)}</b> <bdi>${inOwnLanguage(line.text)}</bdi>
    </p>`;
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    const { chat } = this.view.table;
    if (this.open) this.unread = 0;
    if (!changed.has('view')) return;
    const fresh = this.unmuted(chat).filter(({ id }) => this.seenIds && !this.seenIds.has(id));
    this.seenIds = new Set(chat.map(({ id }) => id));
    const theirs = fresh.filter((line) => !isOwn(line)).length;
    if (!this.open) this.unread += theirs;
    if (theirs > 0 && this.settings.value.sound) playSound('chat');
    for (const line of fresh.slice(-4)) {
      this.bubbles = [...this.bubbles.filter(({ seat }) => seat !== line.seat), line];
      setTimeout(() => (this.bubbles = this.bubbles.filter((shown) => shown !== line)), BUBBLE_MS);
    }
  }

  protected override updated(): void {
    const last = this.open ? this.view.table.chat.at(-1)?.id : undefined;
    if (last === this.scrolledTo) return;
    this.scrolledTo = last;
    // The sheet has no size until its dialog has opened.
    requestAnimationFrame(() => this.log?.scrollTo(0, this.log.scrollHeight));
  }

  private say(text: string): boolean {
    this.tooFast = !this.room.intents.say(text);
    return !this.tooFast;
  }

  private send(event: Event): void {
    event.preventDefault();
    if (this.draft.value.trim() && this.say(this.draft.value)) this.draft.value = '';
  }

  protected override render(): TemplateResult {
    const { unread: count } = this;
    return html`<button
        class="icon"
        aria-label=${count > 0 ? msg(str`Chat, ${count} unread`) : msg('Chat')}
        ?data-unread=${count > 0}
        @click=${() => (this.open = true)}
      >
        ${icon('chat')}
      </button>
      <div aria-live="polite">
        ${repeat(
          this.open ? [] : this.unmuted(this.bubbles),
          ({ id }) => id,
          (line, index) => this.renderBubble(line, index),
        )}
      </div>
      ${this.open ? this.renderSheet() : nothing}`;
  }

  private renderSheet(): TemplateResult {
    const { table } = this.view;
    const { chat, legal } = table;
    const muted = !this.settings.value.chat;
    const lines = this.unmuted(chat);
    return html`<omi-dialog open heading=${msg('Chat')} @close=${() => (this.open = this.tooFast = false)}>
      <div class="stack">
        <div class="log" role="log" tabindex="0" aria-label=${msg('Messages')}>
          ${lines.length > 0 ? nothing : html`<p class="muted">${muted ? msg('Chat is muted.') : msg('No messages yet.')}</p>`}
          ${repeat(
            lines,
            ({ id }) => id,
            (line) =>
              html`<p class="line ${isOwn(line) ? 'own' : ''}">
                <b translate="no">${nameOf(table, line.from)}</b> <bdi>${inOwnLanguage(line.text)}</bdi>
              </p>`,
          )}
        </div>
        ${this.tooFast ? html`<p class="note warning" role="alert">${msg('Too many messages. Wait a moment.')}</p>` : nothing}
        <div class="actions phrases" role="group" aria-label=${msg('Ready phrases')}>
          ${[...phrases()].map(
            ([sent, shown]) => html`<button @click=${() => (this.open = !this.say(sent))}>${shown}</button>`,
          )}
        </div>
        <div class="row reactions">
          ${reactions().map(
            ([emoji, label]) =>
              html`<button
                class="icon reaction"
                aria-label=${label}
                @click=${() => (this.open = !this.say(emoji))}
              >
                ${emoji}
              </button>`,
          )}
        </div>
        <form class="row" @submit=${this.send}>
          <input
            class="draft"
            aria-label=${msg('Message')}
            maxlength=${CHAT_LENGTH}
            autocomplete="off"
            .enterKeyHint=${'send'}
          />
          <button class="primary">${msg('Send')}</button>
        </form>
        <div class="row">
          <label class="row">
            <input type="checkbox" .checked=${muted} @change=${() => changeSettings({ chat: muted })} />
            ${msg('Mute chat')}
          </label>
          <b role="status">${legal.length > 0 ? msg('Your turn') : nothing}</b>
        </div>
        ${muted ? nothing : html`<div class="row people">${this.others.map((person) => this.renderMute(person))}</div>`}
      </div>
    </omi-dialog>`;
  }

  private renderMute(person: Person): TemplateResult {
    const name = nameOf(this.view.table, person);
    const isMuted = mutedIn('chat').includes(person.id);
    const change = (): void => {
      setMuted('chat', person.id, !isMuted);
      this.requestUpdate();
    };
    return html`<label class="row">
      <input type="checkbox" .checked=${isMuted} @change=${change} />${msg(str`Mute ${name}`)}
    </label>`;
  }

  static override styles = [base, forms, chatStyles];
}

declare global {
  interface HTMLElementTagNameMap {
    'omi-chat': OmiChat;
  }
}
