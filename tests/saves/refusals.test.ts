import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { explain } from '../../src/cli/inspect-words.ts';
import { MAX_BYTES } from '../../src/saves/format/limits.ts';
import { signingInput } from '../../src/saves/format/canonical-json.ts';
import { edit, ours, payas } from './files.ts';
import { playMatch, playRound, read, saveIn, saveOf, signer } from './matches.ts';

function message(file) {
  const reading = read(file);
  return reading.ok ? 'accepted' : explain(reading.fault);
}

describe('a file that is no save', () => {
  test.each([
    ['empty', ' \n', 'the file is empty'],
    ['prose', '# Shopping\n\n- rice\n', 'not a save'],
    ['a blog post', '---\ntitle: Omi\nround: 3\n---\nHello', 'not a save'],
    ['JSON', '{\n"scoreUs": 4,\n"scoreThem": 1\n}', 'not a save'],
    ['a picture', Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, 0, 0, 0, 13), 'not a save'],
    ['too large', payas.padEnd(MAX_BYTES + 1), 'a save is at most 1 MB'],
  ])('%s', (_, file, cause) => expect(message(file)).toContain(cause));
});

test.each([
  ['scoreThem: 4\n', '', 'scoreThem is missing'],
  ['round: 6\n', '', 'round is missing'],
  [
    'scoreUs: 3',
    'scoreUs: three',
    'line 5 gives scoreUs as "three", but it must be a whole number from 0 to 999',
  ],
  ['scoreUs: 3', 'scoreUs: -3', 'line 5 gives scoreUs as "-3"'],
  ['scoreUs: 3', 'scoreUs: 3.5', 'line 5 gives scoreUs as "3.5"'],
  ['scoreUs: 3', 'scoreUs: 3.000', 'line 5 gives scoreUs as "3.000"'],
  ['scoreUs: 3', 'scoreUs:', 'line 5 gives scoreUs as ""'],
  ['scoreUs: 3', 'scoreUs: [3]', 'line 5 gives scoreUs as "{…}"'],
  ['scoreUs: 3', 'scoreUs: "3', 'the front matter is damaged'],
  ['winScore: 15', 'winScore: 0', 'from 1 to 99'],
  [/5\n---[^]*/, '', 'the front matter is damaged or cut short at line 7'],
  [
    'scoreUs: 3',
    'scoreUs: 3\nSCOREUS: 5',
    'ambiguous: line 5 gives scoreUs as "3", but line 6 gives SCOREUS as "5"',
  ],
  [/$/, payas, 'a second save begins at line 41'],
  ['- Us: 3', '- Us: 5', 'line 5 gives scoreUs as "3", but line 13 gives Us as "5"'],
  ['"winScore": 15', '"winScore": 10', 'line 7 gives winScore as "15", but line 30 gives winScore as "10"'],
  [/Us: 3/g, 'Us: 5', 'line 5 gives scoreUs as "5", but the round history makes it "3"'],
  ['round: 6', 'round: 4', 'line 4 gives round as "4", but the round history makes it "6"'],
  [/(winScore"?): 15/g, '$1: 3', 'both teams have reached that score'],
  ['| 5 | 3 |', '| 5 | 4 |', 'line 20 gives Them Tricks as "4", but the round history makes it "3"'],
  ['| 8 | 0 | 2 |', '| 8 | 0 | 3 |', 'line 21 gives Us +tok as "3", but the round history makes it "2"'],
  [
    '| 8 | 0 | 3 | 3 |',
    '| 8 | 0 | 2 | 3 |',
    'line 23 gives Them +tok as "2", but the round history makes it "3"',
  ],
  [
    '| 0 | 0 | 3 | 0 |',
    '| 0 | 0 | 2 | 0 |',
    'line 22 gives Us Total as "2", but the round history makes it "3"',
  ],
  ['Ambaya', 'Draw', 'line 20 gives Note as "Draw", but the round history makes it "Ambaya"'],
  ['♣ | West', '♣ | East', 'line 22 gives By as "East", but the round history makes it "West"'],
  ['♣ | West', '♣ | Nimal', 'line 22 gives By as "Nimal", which is not a value'],
  ['♣ | West', 'Stars | West', 'line 22 gives Trump as "Stars", which is not a value'],
  ['♣ | West', '♣♥ | West', 'line 22 gives Trump as "♣♥"'],
  ['| 5 | ♣', '| 4 | ♣', 'ambiguous: line 23 gives Trump as "♥", but line 24 gives Trump as "♣"'],
  [/ 0 \| 3 \| 4 \| Draw[^]*/, '', 'the round history is damaged or cut short at line 25'],
  [/^\| 6 .*/m, '6 ♠ South 4 4 0 0 3 4 Draw', 'the round history is damaged or cut short at line 25'],
  ['| Us Total ', '| Ours ', 'Us Total is missing'],
  [/"easy[^]*/, '"ea', 'the settings block is damaged or cut short at line 32'],
  ['"dark"', '"rules": "galle", "dark"', 'gives rules as "galle"'],
  ['"dark"', '"rules": { "Kapothi": 9 }, "dark"', 'gives rules.Kapothi as "9"'],
  ['"dark"', '"rules": { "kapoti": 3 }, "dark"', 'gives rules.kapoti as "3"'],
  ['"dark"', '"rules": { "kapothi": 2, "KAPOTHI": 3 }, "dark"', 'ambiguous'],
])('a Payas Omi save with %s changed to %j', (from, to, cause) => {
  expect(message(edit(payas, from, to))).toContain(cause);
});

describe('our save', () => {
  test.each([
    [
      /scoreUs: \d+/,
      'scoreUs: 14',
      'altered since it was signed: line 5 gives scoreUs as "14", but it was signed as',
    ],
    [/- Them: \d+/, '- Them: 14', 'altered since it was signed: line 15 gives Them as "14"'],
    ['winScore: 15', 'winScore: 10', 'line 7 gives winScore as "10", but it was signed as "15"'],
    ['"medium"', '"expert"', 'gives aiDiff as "expert", but it was signed as "medium"'],
    ['"kapothi": 3', '"kapothi": 4', 'gives rules.kapothi as "4", but it was signed as "3"'],
    ['| 1 | ♥', '| 1 | ♣', 'line 21 gives Trump as "♣", but it was signed as "♥"'],
    [/^\| 2 .*\n/m, '', 'round 2 is missing from the round history'],
    [/^\| 6 (.*\n)/m, '$&| 7 $1', 'round 7 was added to the round history'],
    [/(winScore|target)("?): 15/g, '$1$2: 10', 'does not match its signature'],
    [/,\n.*"signature".*/, '', 'does not match its signature'],
    [/## Record[^]*/, '', 'the signed record at the end is missing'],
    [/"key"[^]*/, '', 'the signed record is damaged or cut short'],
    ['omiSave: 1', 'omiSave: 2', 'format version 2, which is newer'],
    ['"version": 1', '"version": 3', 'format version 3, which is newer'],
  ])('with %s changed to %j', (from, to, cause) => expect(message(edit(ours, from, to))).toContain(cause));

  test('with a changed name', () => {
    const { text } = saveOf(playMatch(), { playerName: 'Amal' });
    expect(message(edit(text, 'Amal', 'Kamal'))).toContain(
      'gives playerName as "Kamal", but it was signed as "Amal"',
    );
  });

  test('is refused whichever digit is changed, but for those of the date', () => {
    const { text } = saveOf(playMatch({ rounds: 2 }));
    const digits = [...text.matchAll(/\d/g)].filter(({ index }) => index > text.indexOf('round:'));
    expect(digits.length).toBeGreaterThan(80);
    for (const { 0: digit, index } of digits) {
      const changed = text.slice(0, index) + ((Number(digit) + 1) % 10) + text.slice(index + 1);
      expect(read(changed).ok, text.slice(index - 20, index + 1)).toBe(false);
    }
  });

  // Anyone can sign with a key of their own, so the signature alone vouches for nothing in the cards.
  const resigned = (change) =>
    edit(ours, /^\{\n {2}"version"[^]*?^\}/m, (json) => {
      const record = JSON.parse(json);
      delete record.signature;
      change(record, record.rounds[1]);
      return JSON.stringify({ ...record, signature: signer.sign(signingInput(record)) });
    });
  const swap = (words, a, b) =>
    words
      .split(' ')
      .map((word, at, all) => all[at === a ? b : at === b ? a : at])
      .join(' ');

  test.each([
    [
      'other seeds',
      (_, round) => (round.seeds = playRound(saveIn(ours).settings.rules, 0, 'other').seeds),
      2,
    ],
    ['a seed that is none', (_, round) => (round.seeds = ['x']), 2],
    ['no seeds', (_, round) => delete round.seeds, 2],
    ['cards out of turn', (_, round) => (round.actions = swap(round.actions, 5, 6)), 2],
    ['a card too few', (_, round) => (round.actions = round.actions.slice(0, -3)), 2],
    ['a card too many', (_, round) => (round.actions += ' AS'), 2],
    ['a bonus that no draw earned', (record) => (record.carry += 1), 6],
    ['the call out of turn', (record) => (record.caller ^= 1), 6],
  ])('signed afresh with %s', (_, change, round) => {
    expect(read(resigned(change))).toEqual({ ok: false, fault: { code: 'false-round', round } });
  });

  test.each([
    [{ jokers: true }, 'the save\'s rule "jokers" is from a newer Omi'],
    [{ kapothi: 5 }, 'the save\'s rule "kapothi" is from a newer Omi'],
    [{ kapothi: 'three' }, 'the signed record is damaged'],
    [{ jokers: false }, 'accepted'],
  ])('signed with the rule %j', (rule, cause) => {
    expect(message(resigned((block) => Object.assign(block.rules, rule)))).toContain(cause);
  });

  test('signed with a score that its cards did not earn', () => {
    const match = playMatch({ rounds: 1 });
    const [result] = match.score.results;
    const tokens = result.tokens.map((count) => count * 2);
    const score = { ...match.score, tokens, results: [{ ...result, gained: tokens, tokens }] };
    expect(read(saveOf({ ...match, score }).text)).toEqual({
      ok: false,
      fault: { code: 'false-round', round: 1 },
    });
  });
});

test('no damage makes the reader throw, or changes what it reads from a signed save', () => {
  const piece = fc.oneof(
    fc.string({ unit: 'binary', maxLength: 4 }),
    fc.constantFrom('\n', '|', '{', '}', '"', '---', ':', '[', '*a', '9'),
  );
  const clean = saveIn(ours);
  fc.assert(
    fc.property(
      fc.constantFrom(payas, ours),
      fc.nat(2000),
      fc.nat(30),
      piece,
      (text, at, length, inserted) => {
        const reading = read(text.slice(0, at) + inserted + text.slice(at + length));
        if (reading.ok && text === ours) expect(reading.save).toEqual(clean);
      },
    ),
    { seed: 6, numRuns: 1500 },
  );
});

test.each([
  ['brackets in the front matter', edit(payas, 'round: 6', `x: ${'['.repeat(9000)}\nround: 6`)],
  [
    'brackets in the record',
    edit(ours, '"south"', `"x": ${'['.repeat(200_000)}${']'.repeat(200_000)}, "south"`),
  ],
  ['one long line', `${'-'.repeat(500_000)}x\n${' '.repeat(500_000)}x`],
  ['thousands of blocks', edit(payas, /$/, '{"a":\n#\n'.repeat(100_000))],
])('%s are refused', (_, file) => expect(read(file).ok).toBe(false));
