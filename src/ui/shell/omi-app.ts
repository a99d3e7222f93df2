import { localized, msg } from '@lit/localize';
import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import type { Room } from '../../room/types.ts';
import '../home/omi-home.ts';
import { base } from '../kit/base.ts';
import { reloadButton } from '../offline/reload-button.ts';
import { iconButton } from '../state/commands.ts';
import { type DialogName, router } from '../state/router.ts';
import { applySettings } from './apply-settings.ts';
import './omi-room.ts';
import { guardPresses, noteNewNodes } from './press-guard.ts';
import { onShortcut } from './shortcuts.ts';
import { keepTranslatedTextLive } from './translated-text.ts';
import { watchPage } from './watch-page.ts';

type Dialogs = typeof import('../dialogs/dialogs.ts');

const carriesFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false;

/** The whole page: Home or a room, and the dialog over it. There is one, and it is never removed. */
@customElement('omi-app')
@localized()
export class OmiApp extends LitElement {
  @state() private dialogs?: Dialogs;
  @state() private dropped: File | null = null;
  /** Set when any `import()` fails. */
  @state() downloadFailed = false;
  /** The dialog that was open when a download failed. Try again opens it once more. */
  private failedDialog?: DialogName;

  constructor() {
    super();
    router.onChange(() => this.followRoute());
    guardPresses();
    watchPage((change) => {
      noteNewNodes(change);
      keepTranslatedTextLive(change);
    });
    addEventListener('vite:preloadError', () => (this.failedDialog = router.route.dialog));
    addEventListener('keydown', (event) => onShortcut(event, this.room));
    addEventListener('dragover', (event) => carriesFiles(event) && event.preventDefault());
    addEventListener('drop', (event) => this.drop(event));
  }

  private get room(): Room | null {
    return this.renderRoot.querySelector('omi-room')?.room ?? null;
  }

  private followRoute(): void {
    // Opening a dialog is a new attempt. If it fails too, the message comes back.
    if (router.route.dialog) this.downloadFailed = false;
    this.requestUpdate();
  }

  /** Whatever is missing asks for its code again when it is next rendered. */
  private retryDownloads(): void {
    this.downloadFailed = false;
    void applySettings();
    this.renderRoot.querySelector('omi-home')?.requestUpdate();
    this.renderRoot.querySelector('omi-room')?.refresh();
    if (this.failedDialog && !router.route.dialog) router.open(this.failedDialog);
  }

  private drop(event: DragEvent): void {
    const file = event.dataTransfer?.files[0];
    if (!file || event.defaultPrevented) return;
    event.preventDefault();
    this.dropped = file;
    router.open('import');
  }

  protected override willUpdate(): void {
    const { dialog, replay } = router.route;
    if (dialog !== 'import') this.dropped = null;
    if (this.dialogs || this.downloadFailed || dialog === 'remove-game' || !(dialog ?? replay)) return;
    // Use `catch`: Vite reports a failed download only if `then` has no second argument.
    import('../dialogs/dialogs.ts')
      .then((dialogs) => (this.dialogs = dialogs))
      .catch(() => router.closeDialog());
  }

  private failure(): TemplateResult {
    return html`<div role="alert">
      <p>${msg('Part of the game could not be downloaded. Check your connection, then try again.')}</p>
      <button class="primary" @click=${this.retryDownloads}>${msg('Try again')}</button>
      ${reloadButton()}
      ${iconButton({ label: msg('Close'), icon: 'close', run: () => (this.downloadFailed = false) })}
    </div>`;
  }

  protected override render(): TemplateResult {
    const { room, create } = router.route;
    // A table that could not be opened says so itself.
    const hasFailed = this.downloadFailed && !(room && this.renderRoot.querySelector('omi-room')?.hasFailed);
    return html`<main
      @open-failed=${() => this.requestUpdate()}
      @open-retried=${() => (this.downloadFailed = false)}
    >
      ${room ? keyed(room, html`<omi-room .name=${room} .create=${create}></omi-room>`) : html`<omi-home></omi-home>`}
      ${this.dialogs?.dialogFor(router.route, this.room, this.dropped)}
      ${hasFailed ? this.failure() : nothing}
    </main>`;
  }

  static override styles = [
    base,
    css`
      [role='alert'] {
        position: fixed;
        z-index: 99;
        inset: max(8px, env(safe-area-inset-top)) 8px auto;
        display: flex;
        flex-wrap: wrap;
        align-items: center;
        justify-content: flex-end;
        gap: 8px;
        max-width: 34rem;
        max-height: 90vh;
        overflow: auto;
        margin: auto;
        padding: 8px 8px 8px 14px;
        border-radius: var(--radius);
        background: var(--warning-soft);
        box-shadow: var(--shadow-high);
      }
      p {
        flex: 1 14rem;
      }
    `,
  ];
}

declare global {
  interface HTMLElementTagNameMap {
    'omi-app': OmiApp;
  }
}
