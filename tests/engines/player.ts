import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { PNG } from 'pngjs';
import type { TableState } from '../browser/support/player.ts';
import type { Engine } from './engine.ts';

const PROBE = readFileSync(new URL('in-page.js', import.meta.url), 'utf8').replace(/^[^]*?^\(/m, '(');
const PLAYABLE = '[data-zone="hand"] [data-card]:not([aria-disabled="true"])';
const QUICKLY = { intervals: [50], timeout: 90_000 };

type Colour = [red: number, green: number, blue: number];
const isPaper = ([red, green, blue]: Colour) => red > 170 && green > 160 && blue > 110;
const isBlackInk = (colour: Colour) =>
  Math.max(...colour) < 90 && Math.max(...colour) - Math.min(...colour) < 25;
const isRedInk = ([red, green, blue]: Colour) => red > 140 && green < 110 && blue < 110;

/** One person at an engine, who plays with its mouse and looks at its pixels. */
export class EnginePlayer {
  #isOpen = false;

  constructor(readonly engine: Engine) {}

  async open(url: string): Promise<void> {
    await this.expectNoErrors();
    await this.engine.open(url);
    await this.engine.evaluate(PROBE);
    this.#isOpen = true;
  }

  async expectNoErrors(): Promise<void> {
    if (this.#isOpen) expect(await this.#ask('errors'), 'uncaught errors in the page').toEqual([]);
  }

  state(): Promise<Partial<TableState>> {
    return this.#ask('state');
  }

  async waitFor(wanted: Partial<TableState>): Promise<void> {
    await expect.poll(() => this.state(), QUICKLY).toMatchObject(wanted);
  }

  async waitForText(text: string): Promise<void> {
    await expect.poll(() => this.#ask('hasText', text), { ...QUICKLY, message: text }).toBe(true);
  }

  async press(name: string): Promise<void> {
    await expect.poll(() => this.#tryClick('button', name), { ...QUICKLY, message: name }).toBe(true);
  }

  /** Takes this player's turns until `done`. */
  async playUntil(done: (state: Partial<TableState>) => boolean): Promise<Partial<TableState>> {
    let state = {};
    const step = async () => {
      const { phase, seat, turn } = (state = await this.state());
      if (done(state)) return 'done';
      if (turn === seat) await this.#tryClick(phase === 'trump' ? '[data-call="S"]' : PLAYABLE);
      return state;
    };
    await expect.poll(step, QUICKLY).toBe('done');
    return state;
  }

  /** The cards of a zone that a screenshot shows: large enough to read, on paper, and in their suit's ink. */
  async drawnCards(zone: 'hand' | 'trick' | 'replay'): Promise<string[]> {
    const cards = await this.#ask(zone);
    const { width, data } = PNG.sync.read(await this.engine.screenshot());
    return cards
      .filter(({ card, points }) => {
        const colours = points.map(([x, y]) => [
          ...data.subarray(4 * (y * width + x), 4 * (y * width + x) + 3),
        ]);
        const share = (test) => colours.filter(test).length / colours.length;
        const isInk = 'HD'.includes(card[1]) ? isRedInk : isBlackInk;
        return colours.length > 250 && share(isPaper) > 0.3 && share(isInk) > 0.01;
      })
      .map(({ card }) => card);
  }

  async #tryClick(selector: string, text = ''): Promise<boolean> {
    const point = await this.#ask('aim', selector, text);
    if (point) await this.engine.click(point[0], point[1]);
    return Boolean(point);
  }

  #ask(question: string, ...args: unknown[]) {
    return this.engine.evaluate(`window.probe.${question}(...${JSON.stringify(args)})`);
  }
}
