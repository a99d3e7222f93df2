import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { afterEach, expect, test, vi } from 'vitest';
import { estimate } from '../../src/bots/arena/duplicate.ts';
import { run as arena } from '../../src/cli/arena.ts';
import { run as bot } from '../../src/cli/bot.ts';
import { UsageError } from '../../src/cli/usage.ts';

const OMI = ['--import', 'tsx', 'src/cli/omi.ts'];
const script = (source) => `"${process.execPath}" -e '${source}'`;

async function runArena(...args) {
  const [log, error] = ['log', 'error'].map((name) => vi.spyOn(console, name).mockImplementation(() => {}));
  const progress = vi.spyOn(process.stderr, 'write').mockImplementation(() => true);
  const status = await arena(args);
  const [out, errors, shown] = [log, error, progress].map((spy) => spy.mock.calls.flat().join('\n'));
  vi.restoreAllMocks();
  return { status, out, errors, shown };
}

afterEach(() => vi.restoreAllMocks());

test('omi bot answers each line as it comes, bad ones too', async () => {
  const child = spawn(process.execPath, [
    ...OMI,
    'bot',
    '--level',
    'expert',
    '--samples',
    '40',
    '--seed',
    '1',
  ]);
  const ask = async (line) => {
    child.stdin.write(`${line}\r\n`);
    return JSON.parse(String(await once(child.stdout, 'data')));
  };
  expect(
    await ask('{"rules":"payas","seat":1,"caller":1,"trump":null,"hand":["AS","9S","7H","KD"],"plays":[]}'),
  ).toEqual({ trump: 'S' });
  expect(await ask('hello')).toEqual({ error: 'the line is not JSON' });
  expect(
    await ask(
      '{"rules":"payas","seat":2,"caller":1,"trump":"S","hand":["7S","QS","8H","9H","AH","7D","TC","JC"],"plays":[{"seat":1,"card":"AS"}]}',
    ),
  ).toEqual({ card: '7S' });
  child.stdin.end();
  expect(await once(child, 'exit')).toEqual([0, null]);
});

test.each([
  [bot, '--level genius', '--level must be one of'],
  [bot, '--think-ms soon', '--think-ms must be a whole number'],
  [bot, '--samples 5 --think-ms 5', 'cannot go with'],
  [arena, 'hard', 'name two bots'],
  [arena, 'hard expret', '"expret" is neither a command nor one of'],
  [arena, 'hard easy --deals 0', '--deals must be'],
  [arena, 'hard easy --rules poker', '--rules must be one of'],
  [arena, 'hard easy --rules payas,halfcort=false', 'then any house rules, not "halfcort"'],
  [arena, 'hard easy --rules payas,kapothi=9', 'kapothi must be one of 2, 3, 4'],
])('bad usage %#', async (command, args, message) => {
  const outcome = command(args.split(' '));
  await expect(outcome).rejects.toThrow(UsageError);
  await expect(outcome).rejects.toThrow(message);
});

test('the arena shows progress, then the result with its interval', async () => {
  const { status, out, shown } = await runArena('hard', 'easy', '--deals', '50', '--partner-a', 'medium');
  expect(status).toBe(0);
  expect(shown).toContain('25/50 deals: +');
  expect(out).toMatch(
    /^hard with medium against easy: \+0\.\d+ ± 0\.\d+ net tokens a round \(95% confidence/,
  );
});

test.each(['traditional', 'payas,half-court,full-court,redeal,announced-kapothi,kapothi=4'])(
  'duplicate deals cancel luck: under %s a command ties with the same bot built in, on every deal',
  async (rules) => {
    const command = `"${process.execPath}" ${OMI.join(' ')} bot --level hard`;
    const { out } = await runArena(
      command,
      'hard',
      '--deals',
      '20',
      '--json',
      '--timeout-ms',
      '100000',
      '--rules',
      rules,
    );
    expect(JSON.parse(out)).toMatchObject({ rules, deals: 20, netTokens: 0, margin: 0, won: 0, lost: 0 });
  },
);

test.each([
  ['no-such-omi-bot 2>/dev/null', '100000', 'was not found'],
  [script('process.exit(3)'), '100000', 'ended with status 3 before answering'],
  [script('setInterval(() => {}, 1000)'), '50', 'gave no answer within 50 ms'],
  [script('console.log("hello")'), '100000', 'gave the illegal answer hello (the line is not JSON)'],
  [script('console.log(JSON.stringify({ trump: "X" }))'), '100000', '"trump" must be one of S H D C'],
  [script('process.stdout.write("x".repeat(70000))'), '100000', 'wrote a line of over'],
])('the arena names the bot %s', async (command, timeout, fault) => {
  const { status, errors } = await runArena(command, 'easy', '--timeout-ms', timeout);
  expect(status).toBe(1);
  expect(errors).toContain(`deal 1: "${command}"`);
  expect(errors).toContain(fault);
  expect(errors).toContain('request: {"rules":"traditional"');
});

test('intervals are Student’s', () => {
  expect(estimate([1])).toEqual({ mean: 1, margin: null });
  expect(estimate([1, 2, 3, 4, 5]).margin).toBeCloseTo(2.776 * Math.sqrt(0.5), 1);
  expect(estimate(Array.from({ length: 400 }, (_, at) => (at % 2) * 2 - 1)).margin).toBeCloseTo(0.0984, 3);
});
