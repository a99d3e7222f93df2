import { expect, type BrowserContext, type Locator, type Page } from '@playwright/test';

/** What `<omi-table>` reflects. An attribute that is absent reads as ''. */
export interface TableState {
  phase: string;
  seat: string;
  host: string;
  caller: string;
  turn: string;
  people: string;
  round: string;
  trump: string;
  plays: string;
  tokens: string;
}

const NAMES = ['phase', 'seat', 'host', 'caller', 'turn', 'people', 'round', 'trump', 'plays', 'tokens'];
const HAND = '[data-zone="hand"] [data-card]';
/** A choice that is gone by the time of the click, as when the turn timer has played, is not an error. */
const CLICK_MS = 3000;

/** One person, in a browser context of their own. */
export class Player {
  /** Uncaught errors and breaches of the content security policy, in any of their tabs. */
  readonly errors: string[] = [];
  /** Milliseconds that `waitFor` waits, if not the test's own time. */
  patience?: number;

  private constructor(
    readonly context: BrowserContext,
    public page: Page,
    /** The address of the app, with a trailing slash. */
    readonly base: string,
  ) {
    context.on('weberror', (error) => this.errors.push(error.error().stack ?? error.error().message));
    context.on('console', (message) => {
      if (message.type() === 'error' && /Content Security Policy/.test(message.text())) {
        this.errors.push(message.text());
      }
    });
  }

  static async create(context: BrowserContext, base: string): Promise<Player> {
    return new Player(context, await context.newPage(), base);
  }

  get table(): Locator {
    return this.page.locator('omi-table');
  }

  get room(): string {
    return new URL(this.page.url()).searchParams.get('room') ?? '';
  }

  button(name: string): Locator {
    return this.page.getByRole('button', { name, exact: true });
  }

  card(card: string): Locator {
    return this.table.locator(`[data-zone="hand"] [data-card="${card}"]`);
  }

  /** Opens Home or a room, at `instant` pace unless told otherwise, in a new tab if theirs was closed. */
  async open({ room, pace = 'instant' }: { room?: string; pace?: string } = {}): Promise<void> {
    if (this.page.isClosed()) this.page = await this.context.newPage();
    await this.page.goto(`${this.base}?${new URLSearchParams(room ? { room, pace } : { pace })}`);
  }

  async playWithBots(pace?: string): Promise<void> {
    await this.open({ pace });
    await this.button('Play with bots').click();
    await this.table.locator(HAND).first().waitFor();
  }

  /** Opens a lobby, and returns its room's name. */
  async playWithFriends(pace?: string): Promise<string> {
    await this.open({ pace });
    await this.button('Play with friends').click();
    await this.waitFor({ phase: 'lobby', seat: /\d/ });
    return this.room;
  }

  /** All the attributes at one instant. */
  async state(): Promise<TableState> {
    const entries = await this.table.evaluateAll(
      ([table], names) => names.map((name) => [name, table?.getAttribute(`data-${name}`) ?? '']),
      NAMES,
    );
    return Object.fromEntries(entries) as TableState;
  }

  async waitFor(
    wanted: { [Name in keyof TableState]?: string | RegExp },
    timeout = this.patience,
  ): Promise<void> {
    const shape = Object.entries(wanted).map(([name, value]) => [
      name,
      value instanceof RegExp ? expect.stringMatching(value) : value,
    ]);
    await expect
      .poll(() => this.state(), { timeout, intervals: [50] })
      .toMatchObject(Object.fromEntries(shape));
  }

  hand(): Promise<string[]> {
    return this.#cards(HAND);
  }

  playable(): Promise<string[]> {
    return this.#cards(`${HAND}:not([aria-disabled="true"])`);
  }

  /** Names trump or plays the first playable card, if it is this player's turn. Returns whether it was. */
  async takeTurn(state?: TableState): Promise<boolean> {
    const { phase, seat, turn, trump, plays } = state ?? (await this.state());
    if (turn !== seat || (phase !== 'trump' && phase !== 'play')) return false;
    const [card] = phase === 'play' ? await this.playable() : [];
    const choice = card ? this.card(card) : this.table.locator('[data-call="S"]');
    if (!(await this.tryClick(choice))) return false;
    const moved = (now: TableState) => now.phase !== phase || now.trump !== trump || now.plays !== plays;
    await expect.poll(async () => moved(await this.state()), { intervals: [10, 20, 50] }).toBe(true);
    return true;
  }

  /** Clicks something if it is there, and stays long enough. */
  async tryClick(target: Locator): Promise<boolean> {
    if (!(await target.isVisible())) return false;
    try {
      await target.click({ timeout: CLICK_MS });
      return true;
    } catch (error) {
      if ((error as Error).name === 'TimeoutError') return false;
      throw error;
    }
  }

  #cards(selector: string): Promise<string[]> {
    return this.table.locator(selector).evaluateAll((cards) => cards.map((card) => card.dataset.card!));
  }
}
