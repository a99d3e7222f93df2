// What the page needs on a static host, where no `omi serve` adds headers or completes addresses.
import type { Plugin } from 'vite';
import { GUARD_HEADERS } from '../server/replies.ts';

/** A content security policy for a page whose scripts, workers and fonts come from the given sources. */
export const staticPolicy = ({ scripts = "'self'", workers = "'self'", fonts = "'self'" } = {}): string =>
  [
    "default-src 'none'",
    `script-src ${scripts}`,
    `worker-src ${workers}`,
    // Lit writes style attributes, and <style> elements where adopted style sheets are missing.
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data: blob:",
    `font-src ${fonts}`,
    "manifest-src 'self'",
    // config.json is written after the build, and may name a relay anywhere.
    "connect-src 'self' ws: wss:",
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');

/** A policy governs only what follows it, so it goes straight after the character set. */
export const withPolicy = (html: string, policy: string): string =>
  html.replace(/<meta charset[^>]*>/, `$&<meta http-equiv="Content-Security-Policy" content="${policy}" />`);

/** The address at which the site will be published, with a trailing slash, if the build has been told it. */
export function siteUrl(env: NodeJS.ProcessEnv): URL | null {
  // Netlify and Cloudflare Pages tell the builds that they run.
  const address = env.SITE_URL || (env.NETLIFY && env.URL) || env.CF_PAGES_URL;
  if (!address) return null;
  if (!/^https?:\/\/[^?#]+$/.test(address) || !URL.canParse(address)) {
    throw new Error(`SITE_URL must be an address such as https://example.org/omi/, but is "${address}".`);
  }
  return new URL(address.replace(/\/?(index\.html)?$/, '/'));
}

/** Chat apps show a link's picture only if its address is absolute. */
export const withAbsolutePicture = (html: string, site: URL): string =>
  html.replace(
    /(property="og:image"\s+content=")([^"]*)/,
    (_, start: string, path: string) => start + new URL(path, site).href,
  );

/**
 * Moves the small scripts that hold up the parser to the end of the head. Chromium does not read ahead in a page that
 * carries a policy, so each would otherwise put off the request for the game by a round trip.
 */
function withBlockingScriptsLast(html: string): string {
  const script = /<script\s+src=[^>]*><\/script>\s*/g;
  return html.replace(script, '').replace('</head>', `${html.match(script)?.join('') ?? ''}</head>`);
}

/** The `_headers` file that Netlify and Cloudflare Pages read. */
function headersFile(): string {
  const rules = {
    // Only a header can forbid framing: browsers ignore that directive in a page.
    '/*': { ...GUARD_HEADERS, 'Content-Security-Policy': `${staticPolicy()}; frame-ancestors 'none'` },
    // Every file under assets/ has a hash of its content in its name.
    '/assets/*': { 'Cache-Control': 'public, max-age=31536000, immutable' },
  };
  return Object.entries(rules)
    .flatMap(([path, headers]) => [
      path,
      ...Object.entries(headers).map((pair) => `  ${pair.join(': ')}`),
      '',
    ])
    .join('\n');
}

export const staticHosting = (): Plugin => ({
  name: 'omi:static-hosting',
  apply: 'build',
  transformIndexHtml: {
    // After Vite has added the game's script and styles.
    order: 'post',
    handler(html) {
      const site = siteUrl(process.env);
      const page = withBlockingScriptsLast(html);
      return withPolicy(site ? withAbsolutePicture(page, site) : page, staticPolicy());
    },
  },
  generateBundle() {
    this.emitFile({ type: 'asset', fileName: '_headers', source: headersFile() });
  },
});
