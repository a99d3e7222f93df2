// Players whose page is the first release's, until their site is updated under them.
import sirv from 'sirv';
import { test as lines } from '../browser/play/lines.ts';
import { NOT_IN_CLONE, releasedSite } from './release.ts';

export * from '../browser/support/fixtures.ts';

/** `newOldPlayer` returns a player with `updateSite()`. Their next page load is today's page, with the same storage. */
export const test = lines.extend({
  newOldPlayer: ({ newLinedPlayer }, use) => {
    const site = releasedSite();
    if (!site && process.env.OMI_TEST_ALL) throw new Error(NOT_IN_CLONE);
    lines.skip(!site, NOT_IN_CLONE);
    return use(async () => {
      // On a busy machine the release's service worker would answer a reload with the page that it has stored.
      const player = await newLinedPlayer({ serviceWorkers: 'block' });
      player.line.files = sirv(site, { dev: true });
      return Object.assign(player, { updateSite: () => void (player.line.files = null) });
    });
  },
});
