import type { ReactiveController, LitElement } from 'lit';

const STEPS: Readonly<Record<string, number>> = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };

/** Plays the table from the keyboard, and knows how the player last pressed anything. */
export class Keys implements ReactiveController {
  /** `keyboard`, or a pointer's type. */
  input = '';
  private listening?: AbortController;

  constructor(private readonly host: LitElement) {
    host.addController(this);
  }

  hostConnected(): void {
    const { signal } = (this.listening = new AbortController());
    addEventListener('keydown', (event) => this.press(event), { signal });
    addEventListener('pointerdown', ({ pointerType }) => (this.input = pointerType), {
      signal,
      capture: true,
    });
  }

  hostDisconnected(): void {
    this.listening?.abort();
  }

  /** A played card takes the focus with it, so the next turn brings it back. */
  hostUpdated(): void {
    if (this.input === 'keyboard' && document.activeElement === document.body) this.playable()[0]?.focus();
  }

  private all(selector: string): HTMLElement[] {
    return [...this.host.renderRoot.querySelectorAll<HTMLElement>(selector)];
  }

  private playable(): HTMLElement[] {
    return this.all('.choices button, .hand [aria-disabled=false]');
  }

  private press(event: KeyboardEvent): void {
    this.input = 'keyboard';
    const busy = event
      .composedPath()
      .some((node) => node instanceof Element && node.matches('input, select, dialog'));
    if (busy || event.ctrlKey || event.metaKey || event.altKey) return;
    const { key } = event;
    const step = STEPS[key];
    const playable = this.playable();
    const cards = this.all('.hand button');
    let target: HTMLElement | undefined;
    if (step) {
      const ring = playable.length > 0 ? playable : cards;
      const at = ring.findIndex((button) => button.matches(':focus'));
      target = ring.at(at < 0 ? Math.min(step, 0) : (at + step) % ring.length);
      target?.focus();
    } else if (event.repeat) {
      // A key held down must not play card after card.
      if (key === 'Enter') event.preventDefault();
    } else if (key === 'Enter') {
      if (document.activeElement === document.body) target = playable[0];
      target?.focus();
    } else if (/^[1-8hl]$/i.test(key)) {
      const choices = this.all('.choices button');
      target =
        (choices.length > 0 ? choices : cards)[+key - 1] ?? this.all(`[aria-keyshortcuts="${key}" i]`)[0];
      target?.click();
    }
    if (target) event.preventDefault();
  }
}
