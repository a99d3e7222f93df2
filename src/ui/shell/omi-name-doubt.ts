import { localized, msg, str } from '@lit/localize';
import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { listRooms } from '../../room/stored/room-list.ts';
import { base } from '../kit/base.ts';
import { iconButton } from '../state/commands.ts';
import { router } from '../state/router.ts';
import { doubtAbout, type NameDoubt } from './name-doubt.ts';

const sentence = (kind: NameDoubt['kind'], name: string): string =>
  ({
    'cut-short': msg(str`The room name “${name}” looks cut short. Ask for the whole link again.`),
    mistyped: msg(str`The room name “${name}” looks mistyped. Check it against your invitation.`),
    empty: msg(str`Nobody else is here yet. Check that your invitation says “${name}”.`),
  })[kind];

/** Tells a visitor who is alone in a lobby that its name may be wrong. Shows nothing if the name looks right. */
@customElement('omi-name-doubt')
@localized()
export class OmiNameDoubt extends LitElement {
  @property() name = '';
  /** True while nobody has been reached, so that an empty lobby says nothing about the name. */
  @property({ type: Boolean }) unreached = false;
  @state() private dismissed = false;
  private readonly knownRooms = listRooms().flatMap(({ name, shared, others }) =>
    shared && others.length > 0 ? name : [],
  );

  protected override render(): TemplateResult | typeof nothing {
    const doubt = doubtAbout(this.name, this.knownRooms, router.route.otherReading);
    if (!doubt || this.dismissed || (doubt.kind === 'empty' && this.unreached)) return nothing;
    const { kind, suggestion: room } = doubt;
    return html`<div class="doubt" role="status" tabindex="0">
      <div class="words">
        <p>${sentence(kind, this.name)}</p>
        ${room ? html`<button @click=${() => router.go({ room })}>${msg(str`Go to “${room}”`)}</button>` : nothing}
      </div>
      ${iconButton({ label: msg('Dismiss'), icon: 'close', run: () => (this.dismissed = true) })}
    </div>`;
  }

  static override styles = [
    base,
    css`
      .doubt {
        display: flex;
        align-items: flex-start;
        justify-content: center;
        max-height: 35vh;
        padding: 4px 4px 4px 12px;
        overflow: auto;
        background: var(--warning-soft);
        font-size: min(0.9em, 0.85 * var(--largest-label));
        outline-offset: -3px;
      }
      .words {
        display: flex;
        flex-wrap: wrap;
        align-items: center;
        gap: 4px 12px;
        min-width: 0;
        min-height: 40px;
        overflow-wrap: anywhere;
      }
      .words button {
        min-height: 36px;
        padding-block: 2px;
      }
    `,
  ];
}

declare global {
  interface HTMLElementTagNameMap {
    'omi-name-doubt': OmiNameDoubt;
  }
}
