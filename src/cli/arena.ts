import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { BUILT_IN, builtIn } from '../bots/arena/built-in.ts';
import { duplicate, type Player } from '../bots/arena/duplicate.ts';
import { seededRandom } from '../bots/shared/random.ts';
import { PRESET_NAMES } from '../rules/rules.ts';
import { BotFailure, OutsideBot } from './outside-bot.ts';
import { Scoreboard, ArenaSide } from './arena-scoreboard.ts';
import { BOT_FLAGS, BUDGET_HELP, budgetFrom, seedFrom } from './bot-flags.ts';
import { rulesFromFlag } from './house-rules.ts';
import { parseFlags, UsageError, wholeNumber } from './usage.ts';

const FLAGS = {
  ...BOT_FLAGS,
  deals: { type: 'string', default: '500' },
  rules: { type: 'string', default: 'traditional' },
  'partner-a': { type: 'string' },
  'partner-b': { type: 'string' },
  'timeout-ms': { type: 'string', default: '10000' },
  json: { type: 'boolean' },
} as const;

const HELP = `Usage: omi arena A B [flags]

Plays a pair of A against a pair of B, each deal twice with the cards swapped, and prints
A's net tokens a round with a 95% confidence interval. Ctrl+C gives the result so far.

A bot is one of ${BUILT_IN.join(', ')},
or a quoted shell command that answers as "omi bot" does:

  omi arena expert "python3 my_bot.py" --think-ms 50

  --deals N         How many deals (default ${FLAGS.deals.default}; 1500 give about ±0.03)
  --rules LIST      ${PRESET_NAMES.join(' or ')} (default ${FLAGS.rules.default}), then any house rules,
                    as in payas,half-court,full-court,redeal,kapothi=4
  --partner-a BOT   A's partner, in place of a second A
  --partner-b BOT   The same for B
${BUDGET_HELP}
  --seed N          Seed the deals and the built-in bots (default 1)
  --timeout-ms N    How long a command may take over an answer (default ${FLAGS['timeout-ms'].default})
  --json            Print the result as JSON`;

/** A lone word that is neither a built-in bot nor a program is most likely a mistyped level. */
function checkBot(name: string): void {
  const onPath = (): boolean =>
    (process.env.PATH ?? '').split(delimiter).some((folder) => name && existsSync(join(folder, name)));
  if (BUILT_IN.some((each) => each === name) || /[^\w-]/.test(name.trim()) || onPath()) return;
  throw new UsageError(`"${name}" is neither a command nor one of ${BUILT_IN.join(', ')}`);
}

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseFlags(args, FLAGS, 2);
  if (values.help) {
    console.log(HELP);
    return 0;
  }
  const [a, b] = positionals;
  if (a === undefined || b === undefined)
    throw new UsageError('name two bots, as in "omi arena hard medium"');
  const [partnerA = a, partnerB = b] = [values['partner-a'], values['partner-b']];
  [a, b, partnerA, partnerB].forEach(checkBot);
  const deals = wholeNumber('--deals', values.deals, 1, 10_000_000);
  const rules = rulesFromFlag(values.rules, FLAGS.rules.default);
  const timeoutMs = wholeNumber('--timeout-ms', values['timeout-ms'], 1, 3_600_000);
  const seed = seedFrom(values.seed ?? '1');
  const budget = budgetFrom(values);

  const random = seededRandom(seed);
  const outsideBots: OutsideBot[] = [];
  const createPlayer = (name: string): Player => {
    const ownRandom = seededRandom(random() * 2 ** 32);
    const known = BUILT_IN.find((each) => each === name);
    if (known) return builtIn(known, ownRandom, budget);
    const outsideBot = new OutsideBot(name, timeoutMs);
    outsideBots.push(outsideBot);
    return (view) => outsideBot.play(view);
  };
  const sideA = new ArenaSide([a, partnerA], createPlayer);
  const sideB = new ArenaSide([b, partnerB], createPlayer);
  const board = new Scoreboard(sideA, sideB, { rules: values.rules, seed, deals });

  let interrupted = false;
  const stop = (): void => outsideBots.forEach((outsideBot) => outsideBot.stop());
  const interrupt = (): void => {
    interrupted = true;
    stop();
  };
  process.once('SIGINT', interrupt).once('SIGTERM', interrupt);
  try {
    for await (const result of duplicate(rules, sideA.pair, sideB.pair, random)) {
      board.add(result);
      // Built-in bots never yield to the event loop, so without this Ctrl+C would not be handled.
      await setImmediate();
      if (interrupted || board.played === deals) break;
    }
  } catch (error) {
    if (!(error instanceof BotFailure)) throw error;
    if (!interrupted) {
      board.fail(error.message);
      return 1;
    }
  } finally {
    process.off('SIGINT', interrupt).off('SIGTERM', interrupt);
    stop();
  }
  board.report(values.json === true);
  return interrupted ? 130 : 0;
}
