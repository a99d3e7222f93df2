import { readFileSync } from 'node:fs';
import { PRESETS } from '../../src/rules/rules.ts';
import { playMatch, saveOf } from './matches.ts';

export const fixture = (name) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url), 'utf8');

export const payas = fixture('payas-round6.md');

export const ours = saveOf(
  playMatch({ rounds: 6, seat: 1, target: 15, rules: { ...PRESETS.traditional, blindTrump: true } }),
  {
    playerName: 'නිමල්',
    names: ['Amal', 'නිමල්', '', ''],
  },
).text;

/** Replaces text that must be there, so that a case cannot pass by changing nothing. */
export function edit(text, from, to) {
  const edited = text.replace(from, to);
  if (edited === text) throw new Error(`${from} is not in the file`);
  return edited;
}
