import { createInterface } from 'node:readline';
import { BUILT_IN, builtIn } from '../bots/arena/built-in.ts';
import { seededRandom } from '../bots/shared/random.ts';
import { BOT_FLAGS, BUDGET_HELP, budgetFrom, seedFrom } from './bot-flags.ts';
import { writeAnswer } from './protocol/answers.ts';
import { BadLine } from './protocol/lines.ts';
import { readRequest } from './protocol/requests.ts';
import { oneOf, parseFlags } from './usage.ts';

const HELP = `Usage: omi bot [flags]

Answers each JSON line on standard input with one JSON line on standard output.

  > {"rules":"payas","seat":1,"caller":1,"trump":null,"hand":["AS","9S","7H","KD"],"plays":[]}
  < {"trump":"S"}

Once trump is named the answer is a card, such as {"card":"7S"}. A malformed or
impossible request gets {"error":"..."}. For house rules, "rules" is an object such as
{"preset":"traditional","halfCourt":true}. docs/bots.md describes the lines in full.

  --level NAME      ${BUILT_IN.join(', ')} (default medium)
${BUDGET_HELP}
  --seed N          Seed the bot's random choices`;

export async function run(args: string[]): Promise<number> {
  const { values } = parseFlags(args, { ...BOT_FLAGS, level: { type: 'string', default: 'medium' } });
  if (values.help) {
    console.log(HELP);
    return 0;
  }
  const random = values.seed === undefined ? Math.random : seededRandom(seedFrom(values.seed));
  const bot = builtIn(oneOf('--level', values.level, BUILT_IN), random, budgetFrom(values));

  const lines = createInterface({ input: process.stdin, crlfDelay: Infinity });
  // Whoever was reading the answers has gone.
  process.stdout.on('error', () => process.exit(0));
  for await (const line of lines) {
    try {
      console.log(writeAnswer(bot(readRequest(line))));
    } catch (error) {
      if (!(error instanceof BadLine)) throw error;
      console.log(JSON.stringify({ error: error.message }));
    }
  }
  return 0;
}
