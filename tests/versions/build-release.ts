// Run before the browser tests, which have no network from which to install the release's dependencies.
import { NOT_IN_CLONE, RELEASE, releasedSite } from './release.ts';

console.log(`Getting a build of release ${RELEASE.slice(0, 7)}. The first time takes about a minute.`);
if (!releasedSite()) console.log(NOT_IN_CLONE);
