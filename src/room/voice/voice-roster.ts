import type { Person, TableView } from '../../table/api/view.ts';
import { GuestList } from './guest-list.ts';
import type { Talker } from './types.ts';

export type TableCompany = Pick<TableView, 'players' | 'places' | 'watchers'>;

export const isInTouch = ({ link }: Person): boolean => link === 'direct' || link === 'relayed';

/** Who is at the table, and which of them may be in voice. Each page decides that for itself. */
export class VoiceRoster {
  readonly guests = new GuestList();
  people: readonly Person[] = [];
  private players: readonly string[] = [];

  constructor(private readonly me: string) {}

  follow({ players, places, watchers }: TableCompany): void {
    const shown = [...places.flatMap(({ person }) => person ?? []), ...watchers];
    // The table stops listing a watcher whose page is in the background, where their voice carries on.
    const unlisted = this.people
      .filter(({ id }) => this.guests.isIn(id) && !shown.some((person) => person.id === id))
      .map((person): Person => ({ ...person, link: 'away' }));
    this.people = [...shown, ...unlisted];
    this.players = players;
    // Otherwise a guest who took a seat and was removed from it would still be a guest.
    for (const player of players) {
      if (this.guests.isIn(player) && this.isSeated(this.me)) this.guests.rule(player, false, null);
    }
  }

  isSeated(person: string): boolean {
    return this.players.includes(person);
  }

  placeOf(person: string): 'seated' | 'watching' | null {
    if (this.isSeated(person)) return 'seated';
    return this.people.some(({ id }) => id === person) ? 'watching' : null;
  }

  roleOf(person: string): Talker['role'] {
    if (this.isSeated(person)) return 'player';
    return this.guests.isIn(person) ? 'guest' : 'asking';
  }

  mayTalk(person: string): boolean {
    return this.roleOf(person) !== 'asking';
  }
}
