// Adds, removes, moves and names the people who share this device, by the intents that each would use on their own.
import { SEATS, type Seat } from '../../rules/seats.ts';
import type { Preferences } from '../../table/api/settings.ts';
import type { Clock } from '../../table/ports.ts';
import type { Table } from '../../table/table.ts';
import type { StoredPeople } from '../stored/people.ts';
import type { LocalTables, PersonNumber } from './local-tables.ts';

const FEWEST_PEOPLE = 2;
const POLL_MS = 20;
/** The tables hear one another within a few beats. This only keeps a fault from freezing the lobby. */
const MOST_POLLS = 250;

export class LocalSeats {
  private readonly names: (string | null)[];

  constructor(
    private readonly tables: LocalTables,
    private readonly clock: Clock,
    private preferences: Preferences,
    people: StoredPeople,
    private readonly keepPeople: (people: StoredPeople) => void,
  ) {
    this.names = [...people.names];
  }

  /** Starts everyone's table. In a lobby, whoever has no seat yet takes the first free one. */
  async open(): Promise<void> {
    this.keep();
    for (const [person, name] of this.names.entries()) {
      if (name !== null) this.tables.start(person, this.preferencesOf(person));
    }
    // Reading a long match takes as long as it takes.
    await this.until(() => this.tables.all.every(({ view }) => view), Infinity);
    for (const table of this.tables.all) {
      const { phase, seat, places } = table.view ?? {};
      // This table may not have read yet that the one before it has sat down.
      const free = SEATS.find((each) => places?.[each].person === null && !this.personAt(each));
      if (phase === 'lobby' && seat === null && free !== undefined) await this.seat(table, free);
    }
  }

  async add(seat: Seat): Promise<void> {
    const person = SEATS.findIndex((each) => (this.names[each] ?? null) === null);
    if (!this.isLobby || this.personAt(seat) || person < 0) return;
    this.names[person] = '';
    this.keep();
    await this.seat(this.tables.start(person, this.preferencesOf(person)), seat);
  }

  async remove(seat: Seat): Promise<void> {
    const [person, table] = this.personAt(seat) ?? [];
    if (!this.isLobby || person === undefined || this.tables.all.length <= FEWEST_PEOPLE) return;
    table?.intents.leave();
    this.tables.stop(person);
    this.names[person] = null;
    this.keep();
    await this.settled();
  }

  async swap(a: Seat, b: Seat): Promise<void> {
    const [from, to] = this.personAt(a) ? [a, b] : [b, a];
    await this.settled();
    if (this.isLobby) this.personAt(from)?.[1].intents.sit(to);
    await this.settled();
  }

  rename(seat: Seat, name: string): void {
    const [person, table] = this.personAt(seat) ?? [];
    if (person === undefined) return;
    this.names[person] = name;
    this.keep();
    table?.prefer(this.preferencesOf(person));
  }

  prefer(preferences: Preferences): void {
    this.preferences = preferences;
    for (const [person, table] of this.tables.people) table.prefer(this.preferencesOf(person));
  }

  private get isLobby(): boolean {
    return this.tables.all.every(({ view }) => view?.phase === 'lobby');
  }

  private personAt(seat: Seat): [PersonNumber, Table] | undefined {
    return this.tables.people.find(([, { view }]) => view?.seat === seat);
  }

  private preferencesOf(person: PersonNumber): Preferences {
    return { ...this.preferences, name: this.names[person] ?? '' };
  }

  private keep(): void {
    this.keepPeople({ names: [...this.names] });
  }

  private async seat(table: Table, seat: Seat): Promise<void> {
    await this.until(() => table.view !== null, Infinity);
    await table.arrive(true);
    await this.until(() => table.view?.seat === seat || table.view?.places[seat].offers.includes('sit'));
    if (table.view?.seat !== seat) table.intents.sit(seat);
    await this.settled();
  }

  /** Waits until the seated people's tables hear one another, and show each of them, and nobody else, in their seat. */
  private settled(): Promise<void> {
    return this.until(() => {
      const seated = this.tables.all.filter(({ view }) => view?.seat !== null);
      return seated.every(({ view }) =>
        SEATS.every((seat) => {
          const person = view?.places[seat].person;
          const isHeard = !person || person.link === 'self' || person.link === 'direct';
          return isHeard && person?.id === this.personAt(seat)?.[1].signer.key;
        }),
      );
    });
  }

  private async until(isDone: () => unknown, mostPolls = MOST_POLLS): Promise<void> {
    for (let polls = 0; !isDone() && !this.tables.isClosed && polls < mostPolls; polls++) {
      await new Promise<void>((resolve) => this.clock.after(POLL_MS, resolve));
    }
  }
}
