/**
 * Rejects the calls to a worker when it fails, which Comlink alone would leave waiting for ever. Racing each call
 * against one long-lived promise would do that too, but would keep every answer in memory.
 */
export class WaitingCalls {
  private readonly rejecters = new Set<(error: Error) => void>();
  private error: Error | null = null;

  /** Settles as `call` does, unless the worker fails first or already has. */
  add<T>(call: Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      if (this.error) reject(this.error);
      else this.rejecters.add(reject);
      void call.then(resolve, reject).finally(() => this.rejecters.delete(reject));
    });
  }

  fail(error: Error): void {
    this.error = error;
    for (const reject of this.rejecters) reject(error);
    this.rejecters.clear();
  }
}
