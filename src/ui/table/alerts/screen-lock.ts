/**
 * Keeps the screen from dimming while a game is on. Plain http has no wake lock, a phone that is saving its battery
 * may refuse or withdraw one, and WebKit grants the first only just after a tap. So `retry` should be called
 * at each tap.
 */
export class ScreenLock {
  private isWanted = false;
  private request: Promise<WakeLockSentinel | null> | null = null;

  keepAwake(awake: boolean): void {
    if (awake === this.isWanted) return;
    this.isWanted = awake;
    void this.request?.then((lock) => lock?.release());
    this.request = null;
    this.retry();
  }

  /** Asks again if a lock is wanted and none is held. */
  retry(): void {
    if (this.isWanted && !this.request && 'wakeLock' in navigator) {
      const forget = (): null => {
        if (this.request === request) this.request = null;
        return null;
      };
      const request: Promise<WakeLockSentinel | null> = navigator.wakeLock.request('screen').then((lock) => {
        lock.onrelease = forget;
        return lock;
      }, forget);
      this.request = request;
    }
  }
}
