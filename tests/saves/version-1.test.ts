/** Every release must open these files. If a test here fails, mend the reader and never the fixture. */
import { expect, onTestFinished, test, vi } from 'vitest';
import { readMatchHistory } from '../../src/room/stored/match-history.ts';
import { actionWord } from '../../src/saves/format/action-codec.ts';
import { readReplayCode, readReplayFragment, replayFragment } from '../../src/saves/replay-link.ts';
import { tally } from '../../src/saves/match-history.ts';
import { fixture } from './files.ts';
import { saveIn } from './matches.ts';

const words = ({ actions }) => actions.map(actionWord).join(' ');

test('a save', () => {
  const save = saveIn(fixture('save-v1.md'));
  expect(save).toMatchObject({
    settings: {
      rules: { direction: 'counter-clockwise', kapothi: 3 },
      target: 10,
      level: 'medium',
      timer: 30,
    },
    score: { number: 5, caller: 3, tokens: [4, 2], carry: 0 },
    names: ['a|b `c` ---', '', '', 'ඕමි'],
    signedBy: 'uVQgOqYSRnGTPJMke3Pms1MOrkw6AKOEi9jpsMUa1y8',
  });
  expect(save.score.results.map(({ trump, tricks, gained }) => `${trump} ${tricks} ${gained}`)).toEqual([
    'S 4,4 0,0',
    'S 4,4 0,0',
    'S 7,1 4,0',
    'H 2,6 0,2',
  ]);
  expect([...save.replays.keys()]).toEqual([1, 2, 3, 4]);
  expect(save.replays.get(4).hands[0].toSorted().join(' ')).toBe('9C 9S AC AH AS JS QC TS');
});

test.each(Object.entries(JSON.parse(fixture('links-v1.json'))))(
  'a link to a round with %s rules',
  (_, { link, ...round }) => {
    const { open, seat } = readReplayFragment(link);
    expect({
      ...open,
      seat,
      hands: open.hands.map((hand) => hand.join(' ')),
      actions: words(open),
    }).toMatchObject(round);
    // The same round still gets the same link, which older releases can open.
    expect(replayFragment({ open, seat })).toBe(link);
  },
);

test("a player's record", () => {
  vi.stubGlobal('localStorage', {
    getItem: (key) => (key === 'omi:record' ? fixture('record-v1.json') : null),
  });
  onTestFinished(() => vi.unstubAllGlobals());
  const { history: record } = readMatchHistory();
  expect(tally(record, ['medium'])).toEqual({
    matches: 1,
    matchesWon: 0,
    rounds: 5,
    roundsWon: 1,
    calls: 2,
    callsWon: 0,
    kapothis: 0,
  });
  expect(tally(record, ['friends'])).toMatchObject({ matches: 0, rounds: 1 });
  expect(record.matches[1].names[3]).toBe('ඕමි');
  expect(words(readReplayCode(record.matches[0].rounds[4].replay).open)).toMatch(
    /^trump-S QH KH 7H 8H .* TH AC TC TS$/,
  );
});
