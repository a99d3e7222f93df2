import { spawn } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import { basename, dirname, join } from 'node:path';
import { ROOT } from '../browser/support/server.ts';

const readJson = (...path: string[]) => JSON.parse(readFileSync(join(ROOT, ...path), 'utf8'));

/** The lock file without its checksums, which packages that have been packed again cannot match. */
export const looseLock = (): string =>
  JSON.stringify(readJson('package-lock.json'), (key, value) => (key === 'integrity' ? undefined : value));

/** An npm registry of the packages in node_modules, so that installing can be tested with no network. */
export function localRegistry(): Server {
  const installed = Object.keys(readJson('package-lock.json').packages)
    .filter((path) => path && existsSync(join(ROOT, path, 'package.json')))
    .map((path) => ({ path: join(ROOT, path), manifest: readJson(path, 'package.json') }));

  return createServer((request, response) => {
    const name = decodeURIComponent(request.url!.slice(1));
    const packed = installed[Number(/^-\/(\d+)\.tgz$/.exec(name)?.[1])];
    if (packed) {
      const folder = basename(packed.path);
      const flags = ['-cf', '-', '-C', dirname(packed.path), `--exclude=${folder}/node_modules`, folder];
      spawn('tar', flags, { stdio: ['ignore', 'pipe', 'inherit'] }).stdout.pipe(response);
      return;
    }
    const versions = installed.flatMap(({ manifest }, index) => {
      const dist = { tarball: `http://${request.headers.host}/-/${index}.tgz` };
      return manifest.name === name ? [[manifest.version, { ...manifest, dist }]] : [];
    });
    response.writeHead(versions.length > 0 ? 200 : 404, { 'Content-Type': 'application/json' });
    response.end(JSON.stringify({ name, versions: Object.fromEntries(versions) }));
  });
}
