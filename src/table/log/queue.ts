/** A first-in, first-out queue that is cheap at both ends. */
export class Queue<T> {
  private front: T[] = [];
  private back: T[] = [];

  get size(): number {
    return this.front.length + this.back.length;
  }

  push(item: T): void {
    this.back.push(item);
  }

  shift(): T | undefined {
    if (this.front.length === 0) [this.front, this.back] = [this.back.reverse(), []];
    return this.front.pop();
  }
}
