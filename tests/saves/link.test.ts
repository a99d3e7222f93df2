import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PRESETS } from '../../src/rules/rules.ts';
import { readReplayFragment, replayFragment } from '../../src/saves/replay-link.ts';
import { anyRules, playRound } from './matches.ts';

const seat = fc.constantFrom(0, 1, 2, 3);
const round = { open: playRound(PRESETS.payas, 1, 'link').open, seat: 2 };
const link = replayFragment(round);

test('any round comes back from a short link', () => {
  const kinds = new Set();
  fc.assert(
    fc.property(anyRules, seat, seat, fc.nat(), (rules, caller, seat, seed) => {
      const { open } = playRound(rules, caller, seed);
      const fragment = replayFragment({ open, seat });
      expect(fragment).toMatch(/^#replay=1\.[0-9A-Za-z]{30,48}$/);
      expect(readReplayFragment(fragment)).toEqual({ open, seat });
      for (const { type } of open.actions) kinds.add(type);
    }),
    { seed: 5, numRuns: 800 },
  );
  expect([...kinds].sort()).toEqual(
    'announce blind card confirm court discard give pass redeal show trump'.split(' '),
  );
});

test('a link that is cut short or has a letter changed is damaged', () => {
  for (let at = '#replay=1.'.length; at < link.length; at++) {
    expect(readReplayFragment(link.slice(0, at))).toBe('damaged');
    expect(readReplayFragment(link.slice(0, at) + (link[at] === 'a' ? 'b' : 'a') + link.slice(at + 1))).toBe(
      'damaged',
    );
  }
  for (const text of ['#replay=', '#replay=1.0', '#replay=%', link.toLowerCase()])
    expect(readReplayFragment(text)).toBe('damaged');
});

test.each(['.', ')', '?utm_source=chat', '%20'])('a link still opens with %s after it', (tail) => {
  expect(readReplayFragment(link + tail)).toEqual(round);
});

test('a later version is told apart from damage', () => {
  expect(readReplayFragment('#replay=2.anything')).toBe('newer');
});
