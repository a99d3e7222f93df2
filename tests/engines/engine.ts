import type { Daemon } from '../browser/support/daemon.ts';

/** A browser that Playwright cannot drive, with the few operations that all of them offer. */
export interface Engine {
  /** Resolves once the page has loaded. */
  open(url: string): Promise<void>;
  /** The value of a JavaScript expression in the page, which must not be a promise. */
  evaluate(expression: string): Promise<unknown>;
  /** Presses the mouse's button, at a point of the viewport. */
  click(x: number, y: number): Promise<void>;
  /** A PNG of the viewport. */
  screenshot(): Promise<Buffer>;
  close(): Promise<void>;
}

/** What a test lends to an engine. */
export interface EngineHost {
  /** Starts a program, which is ended with the test. */
  run: (...args: ConstructorParameters<typeof Daemon>) => Promise<Daemon>;
  /** Names an X display, and an empty home directory. */
  env: NodeJS.ProcessEnv;
}
