#!/usr/bin/env node
import { fileURLToPath } from 'node:url';
import manifest from '../../package.json' with { type: 'json' };
import { UsageError } from './usage.ts';

interface Command {
  readonly summary: string;
  /** Resolves to the exit status. */
  run(args: string[]): Promise<number>;
}

/** The build puts this file in dist/cli and the app in dist/app. */
const APP = fileURLToPath(new URL(/* @vite-ignore */ '../app', import.meta.url));

const COMMANDS: Record<string, Command> = {
  serve: {
    summary: 'Serve the game to this machine and its network (the default)',
    run: async (args) => (await import('./serve.ts')).run(args, APP),
  },
  bot: {
    summary: "Answer JSON lines with a bot's moves",
    run: async (args) => (await import('./bot.ts')).run(args),
  },
  arena: {
    summary: 'Play two bots against each other on duplicate deals',
    run: async (args) => (await import('./arena.ts')).run(args),
  },
  inspect: {
    summary: 'Read and check a save file',
    run: async (args) => (await import('./inspect.ts')).run(args),
  },
};

const HELP = `Usage: omi [command] [flags]

${Object.entries(COMMANDS)
  .map(([name, { summary }]) => `  ${name.padEnd(9)}${summary}`)
  .join('\n')}

"omi COMMAND --help" lists a command's flags, and "omi --version" prints the version.`;

async function main(args: string[]): Promise<number> {
  const [first = '', ...rest] = args;
  if (['--help', '-h', 'help'].includes(first) || first === '--version') {
    if (first === 'help' && rest[0]) return main([rest[0], '--help']);
    console.log(first === '--version' ? manifest.version : HELP);
    return 0;
  }
  const [name, flags] = args.length === 0 || first.startsWith('-') ? ['serve', args] : [first, rest];
  const command = Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined;
  try {
    if (!command) throw new UsageError(`unknown command "${name}"`);
    return await command.run(flags);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    const called = command ? `omi ${name}` : 'omi';
    console.error(`${called}: ${error.message} (see ${called} --help)`.replace(/\p{Cc}+/gu, ' '));
    return 2;
  }
}

void main(process.argv.slice(2)).then((status) => (process.exitCode = status));
