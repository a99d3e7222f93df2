// Builds the first release from git history, so that tests can put its real pages beside today's.
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The release whose records and stored data are format 1. */
export const RELEASE = '6900b8a708e65136c5b177cfe83bbea0e5722afc';
export const NOT_IN_CLONE = `Commit ${RELEASE.slice(0, 7)} is not in this clone. "git fetch --unshallow" brings it.`;

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const CACHE = join(ROOT, 'node_modules/.cache/omi-releases');

const isInClone = (): boolean => spawnSync('git', ['cat-file', '-e', RELEASE], { cwd: ROOT }).status === 0;

/** Installs the release's own lock file in a folder of its own, so today's dependencies play no part. */
function build(folder: string): void {
  // An outer `npm run` describes today's project in these, and a test runner sets NODE_ENV.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(package|lifecycle|config_local_prefix)|NODE_ENV$)/.test(name),
    ),
  );
  const npm = (...args: string[]) =>
    execFileSync('npm', args, { cwd: folder, env, stdio: 'pipe', shell: process.platform === 'win32' });
  execFileSync('git', ['archive', '--output', join(folder, 'release.tar'), RELEASE], { cwd: ROOT });
  execFileSync('tar', ['-xf', 'release.tar'], { cwd: folder });
  npm('ci', '--include=dev', '--ignore-scripts', '--prefer-offline', '--no-audit', '--no-fund');
  npm('run', 'build');
}

/** The folder of the release's static site, built on first use. Null if the commit is not in this clone. */
export function releasedSite(): string | null {
  const site = join(CACHE, RELEASE);
  if (existsSync(site)) return site;
  if (!isInClone()) return null;
  // Not built in the cache itself: tools treat source under node_modules as a library's.
  const folder = mkdtempSync(join(tmpdir(), 'omi-release-'));
  try {
    build(folder);
    // Copied and then renamed, so that an interrupted run leaves no half-made site to be found.
    mkdirSync(CACHE, { recursive: true });
    const copy = mkdtempSync(`${site}-`);
    cpSync(join(folder, 'dist/app'), copy, { recursive: true });
    renameSync(copy, site);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
  return site;
}
