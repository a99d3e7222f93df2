import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, expect, test, vi } from 'vitest';
import { run } from '../../src/cli/inspect.ts';
import { UsageError } from '../../src/cli/usage.ts';
import { PRESETS } from '../../src/rules/rules.ts';
import { payas } from './files.ts';
import { playMatch, saveOf } from './matches.ts';

const folder = mkdtempSync(join(tmpdir(), 'omi-inspect-'));
afterAll(() => rmSync(folder, { recursive: true }));
afterEach(() => vi.restoreAllMocks());

async function inspect(name, text) {
  if (text) writeFileSync(join(folder, name), text);
  const [out, error] = ['log', 'error'].map((stream) =>
    vi.spyOn(console, stream).mockImplementation(() => {}),
  );
  const status = await run([join(folder, name)]);
  return { status, out: out.mock.calls.join('\n'), error: error.mock.calls.join('\n') };
}

test('a save is printed as JSON', async () => {
  const { status, out, error } = await inspect('save.txt', payas);
  const report = JSON.parse(out);
  expect([status, error]).toEqual([0, '']);
  expect(report).toMatchObject({
    tokens: [3, 4],
    target: 15,
    carry: 1,
    played: 6,
    nextCaller: 'West',
    preset: 'payas',
  });
  expect(report.rounds[4]).toMatchObject({ trump: 'C', tricks: [2, 6], caller: 'East', checked: false });
});

test('a court is printed with its declarer', async () => {
  const match = playMatch({ rules: { ...PRESETS.payas, halfCourt: true }, target: 15 });
  const at = match.history.findIndex(({ result }) => result.mark === 'failed-half-court');
  const { seat } = match.history[at].open.actions.find(({ type }) => type === 'court');
  const { rounds, rules } = JSON.parse((await inspect('court.md', saveOf(match).text)).out);
  expect(rules.halfCourt).toBe(true);
  expect(rounds[at]).toMatchObject({
    mark: 'failed-half-court',
    checked: true,
    court: { kind: 'half', declarer: ['South', 'West', 'North', 'East'][seat] },
  });
});

test.each([
  ['absent.md', null, 'no such file'],
  ['.', null, 'a folder, not a file'],
  ['large.md', payas.repeat(3000), 'too large'],
  ['escape.md', payas.replace('scoreUs: 3', 'scoreUs: "\\e[2J\\n"'), 'gives scoreUs as " [2J"'],
])('%s gets one line and status 1', async (name, text, cause) => {
  const { status, out, error } = await inspect(name, text);
  expect([status, out, error.split('\n').length]).toEqual([1, '', 1]);
  expect(error).toContain(cause);
});

test.each([[[]], [['a', 'b']], [['--json', 'a']]])('%j is bad usage', (args) =>
  expect(run(args)).rejects.toThrow(UsageError),
);
