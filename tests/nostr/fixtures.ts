import { ROOT } from '../browser/support/server.ts';
import { type Player, staticHost, test as hosting } from '../hosting/fixtures.ts';
import { answerLocally } from './local-services.ts';
import { type RelayManner, TestRelay } from './relay.ts';

export * from '../hosting/fixtures.ts';

interface Fixtures {
  /** Starts a relay, which stops with the test. */
  newRelay: (manner?: RelayManner) => Promise<TestRelay>;
  /** The address of the build as it is, with no config.json, on a plain static host under a sub-path. */
  site: string;
  /** Visitors to `site`, for whom these relays answer in place of the public ones. */
  visitors: (count: number, relays: TestRelay[]) => Promise<Player[]>;
}

export const test = hosting.extend<Fixtures>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  newRelay: async ({}, use) => {
    const relays: TestRelay[] = [];
    await use((manner) => {
      relays.push(new TestRelay(manner));
      return relays.at(-1)!.start();
    });
    await Promise.all(relays.map((relay) => relay.stop()));
  },
  site: async ({ listen }, use) =>
    use(`${await listen(staticHost(`${ROOT}dist/app`, '/games/omi'))}/games/omi/`),
  visitors: ({ site, newPlayers }, use) =>
    use(async (count, relays) => {
      const players = await newPlayers(count, { base: site });
      for (const { context } of players) await answerLocally(context, relays);
      return players;
    }),
});
