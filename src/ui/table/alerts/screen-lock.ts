/**
 * Keeps the screen from dimming while a game is on. Plain http has no wake lock, a phone that is saving its battery
 * may refuse or withdraw one, and WebKit grants the first only just after a tap. So `keepAwake(true)` asks again
 * whenever no lock is held, and should be called after each tap.
 */
export class ScreenLock {
  private request: Promise<WakeLockSentinel | null> | null = null;

  keepAwake(awake: boolean): void {
    if (!awake) {
      void this.request?.then((lock) => lock?.release());
      this.request = null;
    } else if (!this.request && 'wakeLock' in navigator) {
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
