// Shows that the simulation can fail. Each case takes one safeguard away, most of them back to how format-1 pages
// behave, and expects the complaint that belongs to it.
import './cheap-crypto.ts';
import { afterEach, expect, test, vi } from 'vitest';
import { MoveTree } from '../../src/table/log/move-tree.ts';
import { RecordWriter } from '../../src/table/log/record-writer.ts';
import * as nextSetup from '../../src/table/players/next-setup.ts';
import * as otherGame from '../../src/table/players/other-game.ts';
import { Presence } from '../../src/table/players/presence.ts';
import * as quorum from '../../src/table/players/quorum.ts';
import { CatchUp } from '../../src/table/sync/catch-up.ts';
import { trial } from './trial.ts';

const SEEDS_TRIED = 40;

/** Replaces a function with one that is given the real one first. */
function wrap(owner, name, replacement) {
  const real = owner[name];
  // A spy would keep every call's arguments, which here are whole tables.
  const spy = vi.spyOn(owner, name).mockImplementation(function (...args) {
    spy.mockClear();
    return replacement.call(this, real, ...args);
  });
}

const SABOTAGE = {
  'the first branch to arrive wins a fork': {
    options: { people: 2, faults: ['partition'] },
    complaint: /Not within/,
    apply() {
      vi.spyOn(MoveTree.prototype, 'head', 'get').mockImplementation(function () {
        let node = this.roots[0] ?? null;
        while (node?.children[0]) node = node.children[0];
        return node;
      });
    },
  },
  'someone who started alone is not offered the real match': {
    options: { people: 3, relay: false, faults: ['reload'], badArrivals: 1, lobbyMs: 0, faultyMs: 30_000 },
    complaint: /Not within/,
    apply: () => wrap(otherGame, 'gameToJoin', () => null),
  },
  'fewer than half may redeal': {
    options: { people: 3, faults: ['partition'] },
    complaint: /fewer than half wrote a start/,
    apply: () => wrap(quorum, 'tableShare', (real, snapshot) => real(snapshot).replace('minority', 'half')),
  },
  'someone who is cut off may free seats': {
    options: { people: 4, faults: ['partition'], lobbyMs: 90_000, faultyMs: 90_000 },
    complaint: /fewer than half wrote a remove/,
    apply() {
      wrap(quorum, 'mayArrange', () => true);
      wrap(quorum, 'tableShare', (real, snapshot) => (snapshot.seating.lobby ? 'majority' : real(snapshot)));
    },
  },
  'the first one back covers for the others unasked': {
    options: { people: 2, relay: true, faults: ['nightfall'] },
    complaint: /a bot played, unasked/,
    apply: () => wrap(Presence.prototype, 'hasMet', () => true),
  },
  'a change of settings drops a saved score': {
    options: { people: 3, hasSavedScore: true, faultyMs: 30_000 },
    complaint: /a saved score was dropped/,
    apply: () =>
      wrap(nextSetup, 'nextSetup', (real, state, seating, notes) =>
        notes.of('setup').at(-1)?.body.setup.from
          ? real(state, seating, notes)
          : { ...real(state, seating, notes), from: null },
      ),
  },
  'a page that has forgotten its moves signs others': {
    options: { people: 2, relay: false, faults: ['storageFull'] },
    complaint: /was named as a cheat/,
    apply() {
      wrap(CatchUp.prototype, 'mustHearFirst', () => false);
      wrap(RecordWriter.prototype, 'move', function (real, ...args) {
        this.loadId = 'one-load';
        return real.apply(this, args);
      });
    },
  },
};

afterEach(() => vi.restoreAllMocks());

test.each(Object.keys(SABOTAGE))('the simulation fails when %s', { timeout: 600_000 }, async (name) => {
  const { options, complaint, apply } = SABOTAGE[name];
  const attempt = (seed) =>
    trial(seed, { faultyMs: 150_000, mendedMs: 150_000, lobbyMs: 0, ...options }).then(() => '', String);
  apply();
  let seed = 0;
  while (seed < SEEDS_TRIED && !complaint.test(await attempt(seed))) seed++;
  expect(seed).toBeLessThan(SEEDS_TRIED);
  vi.restoreAllMocks();
  expect(await attempt(seed)).toBe('');
});
