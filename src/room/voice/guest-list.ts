import { LAST_TURN, MOST_RULINGS, type Ruling } from './messages.ts';

/** Between rulings of one turn, keeping out wins. Sessions break any tie left, so that all pages choose alike. */
function overrules(next: Ruling, held: Ruling): boolean {
  if (next.turn !== held.turn) return next.turn > held.turn;
  return next.isIn === held.isIn ? (next.session ?? '') > (held.session ?? '') : held.isIn;
}

/**
 * Which watchers the table has let into voice. Seated people repeat the list in every message, so it outlasts any
 * one page without being stored, and pages that have heard the same rulings agree, in whatever order they came.
 */
export class GuestList {
  rulings: readonly Ruling[] = [];

  isIn(watcher: string): boolean {
    return this.rulingOn(watcher)?.isIn === true;
  }

  isRefused(watcher: string, session: string): boolean {
    const ruling = this.rulingOn(watcher);
    return ruling?.isIn === false && ruling.session === session;
  }

  rule(watcher: string, isIn: boolean, session: string | null): void {
    const turn = Math.min((this.rulings[0]?.turn ?? 0) + 1, LAST_TURN);
    this.merge([{ watcher, isIn, turn, session }]);
  }

  /** Takes in the rulings of a seated person. */
  merge(rulings: readonly Ruling[]): void {
    for (const ruling of rulings) {
      const held = this.rulingOn(ruling.watcher);
      if (held && !overrules(ruling, held)) continue;
      this.rulings = [...this.rulings.filter((other) => other !== held), ruling]
        .sort((a, b) => b.turn - a.turn || (a.watcher < b.watcher ? -1 : 1))
        .slice(0, MOST_RULINGS);
    }
  }

  private rulingOn(watcher: string): Ruling | undefined {
    return this.rulings.find((ruling) => ruling.watcher === watcher);
  }
}
