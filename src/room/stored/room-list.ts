import { readLocal } from '../../storage/local.ts';
import { erasePlace, keyOf, type PlayerSlot, storedPlaces } from '../../storage/slots.ts';
import { roomId } from '../room-name.ts';
import type { RoomSummary } from '../types.ts';

const DAY_MS = 24 * 3600 * 1000;
const KEPT_DAYS = 30;
const KEPT_ROOMS = 20;

export const summaryAt = (place: PlayerSlot): RoomSummary | null =>
  readLocal<RoomSummary>(keyOf('summary', place));

/** The games to resume, the latest first. */
export function listRooms(): RoomSummary[] {
  return storedPlaces()
    .flatMap((place) => (place.player === 0 ? (summaryAt(place) ?? []) : []))
    .sort((a, b) => b.playedAt - a.playedAt);
}

const erase = async (places: readonly PlayerSlot[]): Promise<void> =>
  void (await Promise.all(places.map(erasePlace)));

export const removeRoom = (name: string): Promise<void> =>
  erase(storedPlaces().filter(({ room }) => room === roomId(name)));

export const eraseRooms = (): Promise<void> => erase(storedPlaces());

/** Clears rooms with no match in play, once they are 30 days old or 20 such rooms are newer. */
export function clearOldRooms(now: number): Promise<void> {
  const idle = storedPlaces()
    .flatMap((place) => {
      const summary = summaryAt(place);
      return summary && summary.stage !== 'playing' ? { place, playedAt: summary.playedAt } : [];
    })
    .sort((a, b) => b.playedAt - a.playedAt);
  return erase(
    idle
      .filter(({ playedAt }, rank) => rank >= KEPT_ROOMS || now - playedAt > KEPT_DAYS * DAY_MS)
      .map(({ place }) => place),
  );
}
