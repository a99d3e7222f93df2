/** Every release must open these files. If a test here fails, mend the reader and never the fixture. */
import { expect, onTestFinished, test, vi } from 'vitest';
import { readMatchHistory } from '../../src/room/stored/match-history.ts';
import { tally } from '../../src/saves/match-history.ts';
import { readReplayCode } from '../../src/saves/replay-link.ts';
import { fixture } from './files.ts';
import { saveIn } from './matches.ts';

const courtSteps = ({ actions }) =>
  actions.map(({ type }) => type).filter((type) => ['court', 'give', 'discard'].includes(type));

test('a save with a court', () => {
  const save = saveIn(fixture('save-v2.md'));
  expect(save.settings.rules).toMatchObject({ halfCourt: true, fullCourt: true, redeal: true });
  expect(save.score.results.map(({ tricks, gained, mark }) => `${tricks} ${gained} ${mark}`)).toEqual([
    '6,2 1,0 null',
    '0,1 0,3 failed-full-court',
    '4,4 0,0 draw',
    '5,3 3,0 null',
    '5,3 1,0 null',
  ]);
  expect([...save.replays.keys()]).toEqual([1, 2, 3, 4, 5]);
  expect(courtSteps(save.replays.get(2))).toEqual(['court', 'give', 'discard']);
});

test("a player's record with a court, and the link to that round", () => {
  vi.stubGlobal('localStorage', {
    getItem: (key) => (key === 'omi:record' ? fixture('record-v2.json') : null),
  });
  onTestFinished(() => vi.unstubAllGlobals());
  const { history } = readMatchHistory();
  expect(tally(history, ['easy'])).toMatchObject({ matches: 1, matchesWon: 1, rounds: 5, roundsWon: 3 });
  const { mark, replay } = history.matches[0].rounds[1];
  expect(mark).toBe('failed-full-court');
  expect(courtSteps(readReplayCode(replay).open)).toEqual(['court', 'give', 'discard']);
});
