import { css, type LitElement, type ReactiveController } from 'lit';

const STEPS: Readonly<Record<string, number>> = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };

/** Lets the table be played from the keyboard, and remembers which kind of input the player used last. */
export class KeyboardController implements ReactiveController {
  /** `keyboard`, `mouse`, `touch` or `pen`. Empty before the first press. */
  input = '';
  private hadTurn = false;
  private listening?: AbortController;

  constructor(private readonly host: LitElement) {
    host.addController(this);
  }

  hostConnected(): void {
    const { signal } = (this.listening = new AbortController());
    addEventListener('keydown', (event) => this.press(event), { signal });
    addEventListener('pointerdown', ({ pointerType }) => this.setInput(pointerType), {
      signal,
      capture: true,
    });
  }

  hostDisconnected(): void {
    this.listening?.abort();
  }

  /**
   * Moves a keyboard player's focus to their first legal choice, in two cases: the focused card was played and has
   * left the page, or their turn has just begun with the focus on a card that cannot be played.
   */
  hostUpdated(): void {
    const [first] = this.playable();
    const isOnUnplayable = !this.hadTurn && this.all('.hand [aria-disabled=true]:focus').length > 0;
    this.hadTurn = first !== undefined;
    if (this.input === 'keyboard' && (isOnUnplayable || document.activeElement === document.body))
      first?.focus();
  }

  focusRaised(): void {
    if (this.input === 'keyboard') this.all('[data-raised]')[0]?.focus();
  }

  private setInput(input: string): void {
    this.input = input;
    this.host.toggleAttribute('data-keyboard', input === 'keyboard');
  }

  private all(selector: string): HTMLElement[] {
    return [...this.host.renderRoot.querySelectorAll<HTMLElement>(selector)];
  }

  private playable(): HTMLElement[] {
    return this.all('.choices button, .hand [aria-disabled=false]');
  }

  private press(event: KeyboardEvent): void {
    const isForOtherControl = event
      .composedPath()
      .some((node) => node instanceof Element && node.matches('input, select, dialog'));
    if (isForOtherControl || event.ctrlKey || event.metaKey || event.altKey) return;
    this.setInput('keyboard');
    const { key } = event;
    const step = STEPS[key];
    const playable = this.playable();
    let target: HTMLElement | undefined;
    if (step) {
      const ring = playable.length > 0 ? playable : this.all('.hand button');
      const at = ring.findIndex((button) => button.matches(':focus'));
      target = ring.at(at < 0 ? Math.min(step, 0) : (at + step) % ring.length);
      target?.focus();
    } else if (event.repeat) {
      // A key held down must not play card after card.
      if (key === 'Enter') event.preventDefault();
    } else if (key === 'Enter') {
      if (document.activeElement === document.body) target = playable[0];
      target?.focus();
    } else if (/^[\dhlp]$/i.test(key)) {
      [target] = this.all(`[aria-keyshortcuts="${key}" i]`);
      if (/\d/.test(key)) target?.focus();
      target?.click();
    }
    if (target) event.preventDefault();
  }
}

/** Once a key has been pressed, each choice shows its number. */
export const keyboardStyles = css`
  :host([data-keyboard]) :is(.choosing, .choices) [aria-keyshortcuts]::after {
    content: attr(aria-keyshortcuts);
    content: attr(aria-keyshortcuts) / '';
    position: absolute;
    bottom: -0.5em;
    left: calc(50% - 0.75em);
    width: 1.5em;
    border-radius: 0.4em;
    background: var(--plate);
    color: var(--on-felt);
    font-size: 0.75em;
  }
  :host([data-keyboard]) .choices .named button::after {
    inset: 0.4em auto auto 0.4em;
  }
`;
