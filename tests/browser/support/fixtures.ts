import { test as base, expect, type BrowserContextOptions } from '@playwright/test';
import { Player } from './player.ts';
import { findProgram } from './programs.ts';
import { startOmi, type OmiServer } from './server.ts';

export { expect, Player };
export * from './play.ts';

/** `base` is the app's address, if it is not the `server` fixture's. */
type PlayerOptions = BrowserContextOptions & { base?: string };

interface Fixtures {
  /** Flags for `server`: `test.use({ serverFlags: ['--no-relay'] })`. */
  serverFlags: string[];
  /** This test's own `omi serve --stun none`, and the `baseURL` of its pages. */
  server: OmiServer;
  /** Starts one more server. `omi` is the command, if it is not this project's build. */
  serve: (flags?: string[], omi?: string[]) => Promise<OmiServer>;
  /** The test fails if any player's page throws. */
  newPlayer: (options?: PlayerOptions) => Promise<Player>;
  newPlayers: (count: number, options?: PlayerOptions) => Promise<Player[]>;
  player: Player;
}

export const test = base.extend<Fixtures>({
  serverFlags: [[], { option: true }],
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  serve: async ({}, use) => {
    const servers: OmiServer[] = [];
    await use(async (flags, omi) => {
      const server = await startOmi(flags, omi);
      servers.push(server);
      return server;
    });
    await Promise.all(servers.map((server) => server.kill()));
  },
  server: async ({ serve, serverFlags }, use) => use(await serve(serverFlags)),
  baseURL: ({ server }, use) => use(server.url),
  newPlayer: async ({ browser, server }, use) => {
    const players: Player[] = [];
    await use(async ({ base = server.url, ...options } = {}) => {
      const player = await Player.create(await browser.newContext(options), base);
      players.push(player);
      return player;
    });
    await Promise.all(players.map((player) => player.context.close()));
    const errors = players.flatMap((player) => player.errors);
    expect(errors, 'uncaught errors in the pages').toEqual([]);
  },
  newPlayers: ({ newPlayer }, use) =>
    use((count, options) => Promise.all(Array.from({ length: count }, () => newPlayer(options)))),
  player: async ({ newPlayer }, use) => use(await newPlayer()),
});

/**
 * For what `npm test` does not insist on. Without it the calling test is skipped, or fails where `OMI_TEST_ALL`
 * is set, as it is by `.ci/run`.
 */
export function skipUnless(isAvailable: boolean, reason: string): void {
  if (!isAvailable && process.env.OMI_TEST_ALL) throw new Error(reason);
  test.skip(!isAvailable, reason);
}

/** The path of the first of these programs that is installed. See `skipUnless`. */
export function needProgram(...names: string[]): string {
  const path = findProgram(...names);
  skipUnless(path !== null, `${names[0]} is not installed`);
  return path!;
}
