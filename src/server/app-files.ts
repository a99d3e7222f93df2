import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { join, sep } from 'node:path';
import { promisify } from 'node:util';
import { brotliCompress, constants, gzip } from 'node:zlib';
import { lookup } from 'mrmime';
import { publicBase } from './addresses.ts';
import type { ServerOptions } from './options.ts';
import { contentPolicy, GUARD_HEADERS, pathOf, reply } from './replies.ts';

const ENCODERS = {
  br: (bytes: Buffer) =>
    promisify(brotliCompress)(bytes, { params: { [constants.BROTLI_PARAM_QUALITY]: 9 } }),
  gzip: (bytes: Buffer) => promisify(gzip)(bytes, { level: 9 }),
};
type Encoding = keyof typeof ENCODERS;

interface AppFile {
  readonly bytes: Buffer;
  readonly type: string;
  readonly tag: string;
  /** Filled in as visitors ask. */
  readonly encoded: Partial<Record<Encoding, Promise<Buffer>>>;
}

const FRONT_PAGE = '/index.html';
const TEXT = /^text\/|json|xml|javascript/;
const PICTURE_TAG = /<meta\b[^>]*\b(?:property|name)="(?:og|twitter):image"[^>]*>/g;

function appFile(path: string, bytes: Buffer): AppFile {
  const type = lookup(path) ?? (path.endsWith('.ico') ? 'image/x-icon' : 'application/octet-stream');
  const tag = `W/"${createHash('sha256').update(bytes).digest('base64url').slice(0, 20)}"`;
  return { bytes, type: type.startsWith('text/') ? `${type}; charset=utf-8` : type, tag, encoded: {} };
}

/** Chat apps show a link's picture only if its address is absolute, which the build cannot know. */
function withAbsolutePicture(page: AppFile, base: URL): AppFile {
  const html = page.bytes
    .toString()
    .replace(PICTURE_TAG, (tag) =>
      tag.replace(/\bcontent="([^"]*)"/, (_, path: string) => `content="${new URL(path, base).href}"`),
    );
  return appFile(FRONT_PAGE, Buffer.from(html));
}

function encodingFor(request: IncomingMessage): Encoding | undefined {
  const offers = String(request.headers['accept-encoding']).toLowerCase().replaceAll(' ', '').split(',');
  const accepted = offers.filter((offer) => !/;q=0(\.0*)?$/.test(offer)).map((offer) => offer.split(';')[0]);
  return (['br', 'gzip'] as const).find((encoding) => accepted.includes(encoding));
}

function decodedPath(request: IncomingMessage): string {
  try {
    const path = decodeURIComponent(pathOf(request));
    return path === '/' ? FRONT_PAGE : path;
  } catch {
    return '';
  }
}

/**
 * Serves the built app from memory: no request reaches the disk, and a rebuild cannot pull a file from under
 * a visitor.
 */
export function serveApp(
  directory: string,
  { trustProxy, nostr }: ServerOptions,
): (request: IncomingMessage, response: ServerResponse) => Promise<void> {
  const files = new Map<string, AppFile>();
  for (const name of readdirSync(directory, { recursive: true, encoding: 'utf8' })) {
    const path = `/${name.replaceAll(sep, '/')}`;
    if (path.includes('/.') || !statSync(join(directory, name)).isFile()) continue;
    files.set(path, appFile(path, readFileSync(join(directory, name))));
  }

  return async (request, response) => {
    const path = decodedPath(request);
    const found = files.get(path);
    if (!found) return reply(response, 404, 'Not found.');
    const base = publicBase(request, trustProxy);
    const file = path === FRONT_PAGE && base ? withAbsolutePicture(found, base) : found;
    const headers = {
      ...GUARD_HEADERS,
      'Content-Security-Policy': contentPolicy(base, nostr),
      // The build puts a hash in the name of every file under assets/.
      'Cache-Control': path.startsWith('/assets/') ? 'public, max-age=31536000, immutable' : 'no-cache',
      ETag: file.tag,
      Vary: 'Accept-Encoding',
    };
    if (request.headers['if-none-match']?.includes(file.tag)) {
      response.writeHead(304, headers).end();
      return;
    }
    const encoding = TEXT.test(file.type) ? encodingFor(request) : undefined;
    const body = encoding ? await (file.encoded[encoding] ??= ENCODERS[encoding](file.bytes)) : file.bytes;
    response.writeHead(200, {
      ...headers,
      ...(encoding && { 'Content-Encoding': encoding }),
      'Content-Type': file.type,
      'Content-Length': body.length,
    });
    response.end(body);
  };
}
