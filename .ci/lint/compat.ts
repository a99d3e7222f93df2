// Asks MDN's compatibility data whether the oldest supported browsers have a feature.
import { createRequire } from 'node:module';
import type { CompatData, Identifier, SimpleSupportStatement } from '@mdn/browser-compat-data';
import { OLDEST_BROWSERS } from '../../src/build/browsers.ts';

export const compat = createRequire(import.meta.url)('@mdn/browser-compat-data') as CompatData;

const isAtMost = (version: string, limit: string): boolean =>
  version.replace('≤', '').localeCompare(limit, 'en', { numeric: true }) <= 0;

function covers(support: SimpleSupportStatement, version: string, prefixes: readonly string[]): boolean {
  const { version_added: added, version_removed: removed, flags, prefix, alternative_name } = support;
  if (!added || added === 'preview' || flags || alternative_name) return false;
  if (prefix && !prefixes.includes(prefix)) return false;
  return isAtMost(added, version) && !(removed && removed !== 'preview' && isAtMost(removed, version));
}

/**
 * The oldest supported browsers that lack a feature, such as `['chrome 97']`. An unknown feature lacks none.
 * `prefixes` are the vendor prefixes under which the code also uses it.
 */
export function lacking(feature: Identifier | undefined, prefixes: readonly string[] = []): string[] {
  const support = feature?.__compat?.support;
  if (!support) return [];
  return Object.entries(OLDEST_BROWSERS)
    .filter(([browser, version]) => {
      const statements = [support[browser as keyof typeof OLDEST_BROWSERS] ?? []].flat();
      return !statements.some((statement) => covers(statement, version, prefixes));
    })
    .map(([browser, version]) => `${browser} ${version}`);
}

/** The features directly under another, by name. */
export const subfeatures = (feature: Identifier): [string, Identifier][] =>
  Object.entries(feature).filter((entry): entry is [string, Identifier] => entry[0] !== '__compat');
