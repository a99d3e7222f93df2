import { sha256 } from '@noble/hashes/sha2.js';
import { signerFor } from '../../src/deal/signature.ts';
import { dealFromSeeds } from '../../src/deal/true-deal.ts';
import { freshScore, matchWinner, settle } from '../../src/rules/match.ts';
import { replay } from '../../src/rules/replay.ts';
import { RULE_CHOICES } from '../../src/rules/rules.ts';
import { playOut } from '../../src/saves/format/action-codec.ts';
import { readSave } from '../../src/saves/read-save.ts';
import { writeSave } from '../../src/saves/write-save.ts';
import { DEFAULT_SETTINGS } from '../../src/table/api/settings.ts';
import fc from 'fast-check';

export const signer = signerFor(new Uint8Array(32).fill(7));

export const anyRules = fc.record(
  Object.fromEntries(
    Object.entries(RULE_CHOICES).map(([name, choices]) => [name, fc.constantFrom(...choices)]),
  ),
  { noNullPrototype: true },
);

const bytesOf = (label) => sha256(new TextEncoder().encode(label));

/** A round of random legal play, dealt from two seeds as a real one is. */
export function playRound(rules, caller, label) {
  const seeds = ['a', 'b'].map((who) =>
    Buffer.from(
      bytesOf(label + who)
        .fill(1, 31)
        .fill(1, 0, 1),
    ).toString('base64url'),
  );
  const open = playOut(
    { rules, caller, hands: dealFromSeeds(seeds) },
    (legal, at) => legal[bytesOf(`${label}/${at}`)[0] % legal.length],
  );
  // Null after a redeal.
  return open ? { open, seeds } : playRound(rules, caller, `${label}+`);
}

/** Plays up to `rounds` rounds. `forfeits` gives, by round number, the team that cheats in the third trick. */
export function playMatch({
  seed = 1,
  rounds = 4,
  from = freshScore(),
  forfeits = {},
  seat = 0,
  ...given
} = {}) {
  const settings = { ...DEFAULT_SETTINGS, ...given };
  let match = { ...from, rules: settings.rules, target: settings.target };
  const history = from.results.map((result) => ({
    result,
    open: null,
    seeds: null,
    fault: null,
    seat: null,
  }));
  for (let left = rounds; left > 0 && matchWinner(match) === null; left--) {
    const played = playRound(settings.rules, match.caller, `${seed}/${match.number}`);
    const cheats = forfeits[match.number] ?? null;
    const { steps } = replay(played.open);
    match = settle(
      match,
      steps[cheats === null ? steps.length - 1 : seed % 2 ? Math.min(11, steps.length - 1) : 0],
      cheats,
    );
    const shown = cheats === null ? played : { open: null, seeds: null };
    history.push({ result: match.results.at(-1), ...shown, fault: null, seat });
  }
  return { settings, score: match, history, seat };
}

export const saveOf = (match, extra = {}) =>
  writeSave(
    { names: ['', '', '', ''], playerName: '', dark: false, date: new Date(0), ...match, ...extra },
    signer,
  );

export const read = (file) => readSave(typeof file === 'string' ? new TextEncoder().encode(file) : file);

export function saveIn(file) {
  const reading = read(file);
  if (!reading.ok) throw new Error(JSON.stringify(reading.fault));
  return reading.save;
}
