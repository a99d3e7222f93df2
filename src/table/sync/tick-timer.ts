import type { Clock } from '../ports.ts';

/** One timer for a table's many reasons to look again. Only the earliest is kept, since every tick asks anew. */
export class TickTimer {
  private next: { readonly at: number; readonly cancel: () => void } | null = null;
  private isStopped = false;

  constructor(
    private readonly clock: Clock,
    private readonly tick: () => void,
  ) {}

  readonly soon = (): void => this.at(0);

  at(time: number): void {
    if (this.isStopped || (this.next?.at ?? Infinity) <= time) return;
    this.next?.cancel();
    const cancel = this.clock.after(Math.max(0, time - this.clock.now()), () => {
      this.next = null;
      this.tick();
    });
    this.next = { at: time, cancel };
  }

  stop(): void {
    this.isStopped = true;
    this.next?.cancel();
  }
}
