/** Counts by key, and forgets a key when its count is back at nought. */
export class KeyCounter {
  readonly #counts = new Map<string, number>();

  count(key: string): number {
    return this.#counts.get(key) ?? 0;
  }

  add(key: string): void {
    this.#counts.set(key, this.count(key) + 1);
  }

  remove(key: string): void {
    if (this.count(key) > 1) this.#counts.set(key, this.count(key) - 1);
    else this.#counts.delete(key);
  }
}
