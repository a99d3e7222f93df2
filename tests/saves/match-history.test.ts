import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { eraseMatchHistory, noteMatch, readMatchHistory } from '../../src/room/stored/match-history.ts';
import { rotateRound } from '../../src/saves/format/rotate-seats.ts';
import { MAX_MATCHES, tally } from '../../src/saves/match-history.ts';
import { readReplayCode } from '../../src/saves/replay-link.ts';
import { DEFAULT_SETTINGS } from '../../src/table/api/settings.ts';
import { playMatch } from './matches.ts';

let stored;
const storage = (overrides = {}) =>
  vi.stubGlobal('localStorage', {
    getItem: (key) => stored.get(key) ?? null,
    setItem: (key, value) => stored.set(key, value),
    removeItem: (key) => stored.delete(key),
    ...overrides,
  });
beforeEach(() => {
  stored = new Map();
  storage();
  eraseMatchHistory();
});
afterEach(() => vi.unstubAllGlobals());

const viewOf = ({ score, seat, ...match }, { matchId = 'm', people = { [seat]: 'me' } } = {}) => ({
  ...match,
  seat,
  matchId,
  match: score,
  places: [0, 1, 2, 3].map((at) => ({ person: people[at] ? { id: people[at], name: people[at] } : null })),
});

/** Each round is its caller, the tokens gained by each team, its mark, and the player's seat in it. */
function sheet(rounds, seat = 1, level = 'hard') {
  const tokens = [0, 0];
  const history = rounds.map(([caller, gained, mark, own = seat], at) => {
    gained.forEach((count, team) => (tokens[team] += count));
    return {
      result: { number: at + 1, caller, trump: 'S', tricks: [4, 4], gained, tokens: [...tokens], mark },
      open: null,
      seat: own,
    };
  });
  const settings = { ...DEFAULT_SETTINGS, level, target: 5 };
  return {
    settings,
    seat,
    history,
    score: { ...settings, number: rounds.length + 1, caller: 0, carry: 0, tokens, results: [] },
  };
}

const ROUNDS = [
  [1, [0, 2], 'kapothi'],
  [2, [2, 0], 'kapothi'],
  [3, [0, 1], null],
  [0, [0, 0], 'draw'],
  [1, [2, 0], 'ambaya'],
  [2, [0, 2], 'kapothi'],
];
const WON = { matches: 1, matchesWon: 1, rounds: 6, roundsWon: 3, calls: 2, callsWon: 1, kapothis: 2 };
const totals = (companies) => tally(readMatchHistory().history, companies);

test('a match counts once, however often it is noted', async () => {
  for (const length of [1, 2, 2, 3, 4, 5]) await noteMatch('room', viewOf(sheet(ROUNDS.slice(0, length))));
  expect(totals()).toMatchObject({ matches: 0, rounds: 5 });
  await noteMatch('room', viewOf(sheet(ROUNDS)));
  await noteMatch('room', viewOf(sheet(ROUNDS)));
  expect(totals()).toEqual(WON);
  expect(totals(['hard'])).toEqual(WON);
  expect(totals(['easy', 'friends']).rounds).toBe(0);
  expect(readMatchHistory().history.matches).toMatchObject([{ tokens: [5, 4] }]);
});

test('the same match is a loss from the other side', async () => {
  await noteMatch('room', viewOf(sheet(ROUNDS, 2)));
  expect(totals()).toEqual({
    matches: 1,
    matchesWon: 0,
    rounds: 6,
    roundsWon: 2,
    calls: 2,
    callsWon: 1,
    kapothis: 1,
  });
});

test('imported and watched rounds are listed but do not count', async () => {
  await noteMatch('room', viewOf(sheet(ROUNDS.map((round, at) => (at < 4 ? [...round, null] : round)))));
  expect(totals()).toEqual({ ...WON, rounds: 2, roundsWon: 1, calls: 1, callsWon: 0, kapothis: 1 });
  expect(readMatchHistory().history.matches[0].rounds).toHaveLength(6);
});

test('a match that was only watched is not kept', async () => {
  await noteMatch('room', viewOf(sheet(ROUNDS, null)));
  expect(stored.size).toBe(0);
});

test('a match that the player left is neither won nor lost', async () => {
  await noteMatch('room', viewOf(sheet(ROUNDS.slice(0, 2))));
  await noteMatch(
    'room',
    viewOf(
      sheet(
        ROUNDS.map((round, at) => [...round, at < 2 ? 1 : null]),
        null,
      ),
    ),
  );
  expect(totals()).toMatchObject({ matches: 0, rounds: 2 });
});

test('a friend who leaves was still played with, and a second tab does not take the match over', async () => {
  await noteMatch('room', viewOf(sheet(ROUNDS.slice(0, 1)), { people: { 1: 'me', 2: 'Amal' } }));
  await noteMatch('room', viewOf(sheet(ROUNDS)));
  await noteMatch('room', viewOf(sheet(ROUNDS, 2), { people: { 1: 'me', 2: 'Amal' } }));
  expect(totals(['friends'])).toEqual(WON);
  expect(readMatchHistory().history.matches[0].names).toEqual(['me', 'Amal', '', '']);
});

test('each round keeps its replay, seen from the seat of the player', async () => {
  const match = playMatch({ seat: 3 });
  await noteMatch('room', viewOf(match));
  const replays = readMatchHistory().history.matches[0].rounds.map(({ replay }) => readReplayCode(replay));
  expect(replays).toEqual(match.history.map(({ open }) => ({ open: rotateRound(open, 3), seat: 0 })));
});

test('old matches leave the list and stay in the totals', async () => {
  for (let at = 0; at < MAX_MATCHES + 3; at++)
    await noteMatch('room', viewOf(sheet(ROUNDS), { matchId: `${at}` }));
  const { matches } = readMatchHistory().history;
  expect([matches.length, matches.at(-1).id]).toEqual([MAX_MATCHES, 'room/3']);
  expect(totals(['hard'])).toMatchObject({ matchesWon: MAX_MATCHES + 3, kapothis: 2 * (MAX_MATCHES + 3) });
});

describe('storage', () => {
  const refuse = () => {
    throw new Error('refused');
  };

  test.each([
    ['blocked', { getItem: refuse, setItem: refuse, removeItem: refuse }],
    ['full', { setItem: refuse }],
  ])('that is %s keeps the record in memory until it can be written', async (_, faults) => {
    storage(faults);
    await noteMatch('room', viewOf(sheet(ROUNDS)));
    expect([totals(), readMatchHistory().status]).toEqual([WON, 'unsaved']);
    storage();
    await noteMatch('other', viewOf(sheet(ROUNDS)));
    expect(JSON.parse(stored.get('omi:record')).matches).toHaveLength(2);
    expect(readMatchHistory().status).toBe('saved');
  });

  test('is version 2 only once it holds a court, which the first release could not read', async () => {
    const version = () => JSON.parse(stored.get('omi:record')).version;
    await noteMatch('room', viewOf(sheet(ROUNDS)));
    expect(version()).toBe(1);
    await noteMatch('other', viewOf(sheet([[1, [0, 2], 'half-court']])));
    expect(version()).toBe(2);
    // As another tab would write it, so that it is read afresh.
    stored.set('omi:record', `${stored.get('omi:record')} `);
    expect([totals().rounds, readMatchHistory().status]).toEqual([7, 'saved']);
  });

  test('from a newer version is left alone', async () => {
    stored.set('omi:record', '{"version":3}');
    await noteMatch('room', viewOf(sheet(ROUNDS)));
    expect([...stored.values(), readMatchHistory().status]).toEqual(['{"version":3}', 'newer']);
  });

  test.each(['{"version":1,"matches":[{}]}', 'null', '{"vers'])(
    'holding %s is set aside, until all is erased',
    async (text) => {
      stored.set('omi:record', text);
      await noteMatch('room', viewOf(sheet(ROUNDS)));
      expect([totals(), stored.get('omi:record:damaged')]).toEqual([WON, text]);
      eraseMatchHistory();
      expect([stored.size, totals().rounds]).toEqual([0, 0]);
    },
  );
});
