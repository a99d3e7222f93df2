// Whom this player has muted, in chat and in voice. It lasts as long as the tab, through reloads.
import { readLocal, writeLocal } from '../../../storage/local.ts';

type Medium = 'chat' | 'voice';

/** A person's id belongs to one room, so one list serves all rooms. The oldest drop off. */
const MOST_KEPT = 50;

const keyFor = (medium: Medium): string => `omi:muted-in-${medium}`;
/** Keeps muting at work where storage is blocked. */
const known = new Map<Medium, readonly string[]>();

export function mutedIn(medium: Medium): readonly string[] {
  if (!known.has(medium)) {
    const stored = readLocal<{ people?: unknown }>(keyFor(medium), 'tab')?.people;
    known.set(medium, Array.isArray(stored) ? stored.map(String) : []);
  }
  return known.get(medium) ?? [];
}

export function setMuted(medium: Medium, person: string, isMuted: boolean): void {
  const others = mutedIn(medium).filter((id) => id !== person);
  const people = isMuted ? [...others, person].slice(-MOST_KEPT) : others;
  known.set(medium, people);
  writeLocal(keyFor(medium), { people }, 'tab');
}
