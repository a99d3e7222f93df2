import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { trickInPlay } from '../../rules/tricks.ts';
import type { ReplaySteps } from './replay-steps.ts';

const CARD_MS = 800;
const TRICK_MS = 1500;
/** How far a finger must move sideways to count as a swipe. */
const SWIPE_PX = 30;

/** Holds the current step of a replay, and moves it for buttons, keys, swipes and automatic play. */
export class StepController implements ReactiveController {
  step = 0;
  private timer: number | null = null;
  private pressedAt: number | null = null;

  constructor(private readonly host: ReactiveControllerHost & { readonly replay: ReplaySteps }) {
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
    this.step = Math.min(Math.max(step, 0), this.host.replay.last);
    this.host.requestUpdate();
  }

  toggle(): void {
    if (this.playing) this.go(this.step);
    else this.playFrom(this.step === this.host.replay.last ? 0 : this.step + 1);
  }

  private playFrom(step: number): void {
    this.go(step);
    const { replay } = this.host;
    const pause = trickInPlay(replay.at(this.step)).length === 0 ? TRICK_MS : CARD_MS;
    if (step < replay.last) this.timer = window.setTimeout(() => this.playFrom(step + 1), pause);
  }

  onKey(event: KeyboardEvent): void {
    const [target] = event.composedPath();
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    if (target instanceof HTMLSelectElement || target instanceof HTMLInputElement) return;
    const { replay } = this.host;
    const step = {
      ArrowLeft: this.step - 1,
      ArrowRight: this.step + 1,
      ArrowUp: replay.trickFrom(this.step, -1),
      ArrowDown: replay.trickFrom(this.step, 1),
      Home: 0,
      End: replay.last,
    }[event.key];
    if (step === undefined) return;
    event.preventDefault();
    this.go(step);
  }

  /** A swipe to the left goes forward, like turning a page. */
  readonly onPointer = ({ type, clientX }: PointerEvent): void => {
    const moved = clientX - (this.pressedAt ?? clientX);
    this.pressedAt = type === 'pointerdown' ? clientX : null;
    if (type === 'pointerup' && Math.abs(moved) > SWIPE_PX) this.go(this.step - Math.sign(moved));
  };
}
