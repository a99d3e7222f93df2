import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { Study } from './replay-steps.ts';

const CARD_MS = 800;
const TRICK_MS = 1500;
/** In pixels across the board. */
const SWIPE = 30;

/** The place reached in a round, and every way of moving it: buttons, keys, swipes and playing by itself. */
export class Stepper implements ReactiveController {
  step = 0;
  private timer: number | null = null;
  private pressedAt: number | null = null;

  constructor(private readonly host: ReactiveControllerHost & { readonly study: Study }) {
    host.addController(this);
  }

  get playing(): boolean {
    return this.timer !== null;
  }

  hostDisconnected(): void {
    this.go(this.step);
  }

  go(step: number): void {
    if (this.timer !== null) clearTimeout(this.timer);
    this.timer = null;
    this.step = Math.min(Math.max(step, 0), this.host.study.last);
    this.host.requestUpdate();
  }

  toggle(): void {
    if (this.playing) this.go(this.step);
    else this.playFrom(this.step === this.host.study.last ? 0 : this.step + 1);
  }

  private playFrom(step: number): void {
    this.go(step);
    const { study } = this.host;
    const pause = study.at(this.step).plays.length % 4 === 0 ? TRICK_MS : CARD_MS;
    if (step < study.last) this.timer = window.setTimeout(() => this.playFrom(step + 1), pause);
  }

  onKey(event: KeyboardEvent): void {
    const [target] = event.composedPath();
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    if (target instanceof HTMLSelectElement || target instanceof HTMLInputElement) return;
    const { study } = this.host;
    const step = {
      ArrowLeft: this.step - 1,
      ArrowRight: this.step + 1,
      ArrowUp: study.trickFrom(this.step, -1),
      ArrowDown: study.trickFrom(this.step, 1),
      Home: 0,
      End: study.last,
    }[event.key];
    if (step === undefined) return;
    event.preventDefault();
    this.go(step);
  }

  /** A swipe to the left goes on, as it turns a page. */
  readonly onPointer = ({ type, clientX }: PointerEvent): void => {
    const moved = clientX - (this.pressedAt ?? clientX);
    this.pressedAt = type === 'pointerdown' ? clientX : null;
    if (type === 'pointerup' && Math.abs(moved) > SWIPE) this.go(this.step - Math.sign(moved));
  };
}
