import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { ROOT } from '../browser/support/server.ts';
import { cardsPlayed, expect, playRound, startGame, test } from './fixtures.ts';
import { localRegistry, looseLock } from './registry.ts';

type Shell = (cwd: string, program: string, ...args: string[]) => Promise<{ stdout: string }>;

/** Each turns a copy of the source, never built, into something to give to `npm install`. */
const WAYS: Record<string, (source: string, shell: Shell) => Promise<string>> = {
  async 'a tarball from npm pack'(source, shell) {
    symlinkSync(join(ROOT, 'node_modules'), join(source, 'node_modules'));
    await shell(source, 'npm', 'pack');
    return join(
      source,
      readdirSync(source).find((name) => name.endsWith('.tgz'))!,
    );
  },
  async 'a git URL'(source, shell) {
    writeFileSync(join(source, 'package-lock.json'), looseLock());
    const author = ['-c', 'user.name=Test', '-c', 'user.email=test@omi.test', '-c', 'commit.gpgsign=false'];
    await shell(source, 'git', 'init');
    await shell(source, 'git', 'add', '.');
    await shell(source, 'git', ...author, 'commit', '--no-verify', '-m', 'Omi');
    return `git+${pathToFileURL(source).href}`;
  },
};

for (const [way, publish] of Object.entries(WAYS)) {
  test(`installed from ${way}, omi serves a playable game`, async ({
    scratch,
    listen,
    serve,
    newPlayers,
  }) => {
    test.slow();
    const [source, home] = [join(scratch, 'source'), join(scratch, 'home')];
    const isMade = (path: string) =>
      /^(node_modules|dist|test-results|\.git)$|\.tgz$/.test(relative(ROOT, path));
    cpSync(ROOT, source, { recursive: true, filter: (path) => !isMade(path) });
    mkdirSync(home);
    // `npm test` hands its own settings down, and they would override these.
    const inherited = Object.entries(process.env).filter(([name]) => !/^(npm_|git_)/i.test(name));
    const env = {
      ...Object.fromEntries(inherited),
      npm_config_registry: await listen(localRegistry()),
      npm_config_noproxy: '127.0.0.1',
      npm_config_cache: join(scratch, 'cache'),
      npm_config_audit: 'false',
      npm_config_update_notifier: 'false',
    };
    const shell: Shell = (cwd, program, ...args) => promisify(execFile)(program, args, { cwd, env });

    await shell(home, 'npm', 'install', '--prefix', '.', await publish(source, shell));
    expect(existsSync(join(home, 'node_modules/vite'))).toBe(false);
    const omi = join(home, 'node_modules/.bin/omi');
    // Each command loads its own libraries, which must all be among the package's dependencies.
    for (const command of ['bot', 'arena', 'inspect']) {
      expect((await shell(home, omi, command, '--help')).stdout).toContain(`omi ${command}`);
    }

    const server = await serve([], [omi]);
    const players = await newPlayers(2, { base: server.url });
    await startGame(players);
    expect(cardsPlayed(await playRound(players))).toBe(32);
  });
}
