// Pass and play: shows several people's tables as one, with a curtain between their turns. It uses no browser API.
import type { Intents } from '../../table/api/intents.ts';
import type { Preferences } from '../../table/api/settings.ts';
import type { TableView } from '../../table/api/view.ts';
import type { Clock, TableEnv } from '../../table/ports.ts';
import type { Table } from '../../table/table.ts';
import type { StoredPeople } from '../stored/people.ts';
import type { Curtain, PassAndPlayIntents } from '../types.ts';
import { hasChoice, type Holder, isInRound, nextHolder, viewForHolder } from './holder.ts';
import { LocalSeats } from './local-seats.ts';
import { LocalTables } from './local-tables.ts';

/** The longest gap between two taps that phones and desktops still take for a double tap. */
export const DOUBLE_TAP_MS = 500;

export interface DeviceView {
  readonly table: TableView;
  readonly curtain: Curtain | null;
}

export interface SharedDeviceOptions {
  readonly env: TableEnv;
  readonly preferences: Preferences;
  readonly people: StoredPeople;
  readonly keepPeople: (people: StoredPeople) => void;
  readonly onView: (view: DeviceView) => void;
}

const ignore = (): void => undefined;

/**
 * Invariants:
 * - A view has a hand only between its owner's Show my cards and the end of their turn.
 * - Changes to the lobby run one at a time, and no view shows one half made.
 * - Once one person has left a result, the others follow.
 */
export class SharedDevice {
  /** Null until `open` has resolved. */
  view: DeviceView | null = null;
  readonly seats: LocalSeats;
  private readonly tables: LocalTables;
  private readonly clock: Clock;
  private holder: Holder = { seat: null, isShown: false };
  /** The holder's own view, from which `view` was made. */
  private source: TableView | null = null;
  /** Set for a moment after each press. */
  private cancelTapGuard: (() => void) | null = null;
  private lobbyChanges: Promise<void> = Promise.resolve();
  private pendingChanges = 0;

  readonly passAndPlay: PassAndPlayIntents = {
    showCards: () => {
      if (!this.view?.curtain?.mayLift) return;
      this.holder = { ...this.holder, isShown: true };
      this.publish();
    },
    addPerson: (seat) => void this.inTurn(() => this.seats.add(seat)),
    removePerson: (seat) => void this.inTurn(() => this.seats.remove(seat)),
    swapSeats: (a, b) => void this.inTurn(() => this.seats.swap(a, b)),
    rename: (seat, name) => this.seats.rename(seat, name),
  };

  readonly intents: Intents = {
    act: (action) => this.holder.isShown && this.press((intents) => intents.act(action)),
    next: () => this.press((intents) => intents.next()),
    openLobby: () => this.press((intents) => intents.openLobby()),
    start: () => void this.inTurn(() => this.press((intents) => intents.start())),
    // The timer would run while the device changes hands.
    configure: (settings, from) => this.held?.intents.configure({ ...settings, timer: 0 }, from),
    discardScore: () => this.held?.intents.discardScore(),
    dismiss: (notice) => this.tables.all.forEach(({ intents }) => intents.dismiss(notice)),
    keepWaiting: () => this.held?.intents.keepWaiting(),
    carryOn: () => this.held?.intents.carryOn(),
    redeal: () => this.held?.intents.redeal(),
    // These are never offered.
    ...{ sit: ignore, leave: ignore, remove: ignore, claim: ignore, approve: ignore, joinOthers: ignore },
    say: () => false,
  };

  constructor(private readonly options: SharedDeviceOptions) {
    const { env, preferences, people, keepPeople } = options;
    this.clock = env.clock;
    this.tables = new LocalTables(env, () => this.onTableView());
    this.seats = new LocalSeats(this.tables, env.clock, preferences, people, keepPeople);
  }

  /** The table that stands for the device in a save and on Home, whoever holds it. */
  get firstTable(): Table | undefined {
    return this.tables.all[0];
  }

  open(): Promise<void> {
    return this.inTurn(() => this.seats.open());
  }

  lowerCurtain(): void {
    this.holder = { ...this.holder, isShown: false };
    this.publish();
  }

  close(): void {
    this.cancelTapGuard?.();
    this.tables.close();
  }

  private get held(): Table | undefined {
    return this.tables.all.find(({ view }) => view?.seat === this.holder.seat) ?? this.firstTable;
  }

  private press(intent: (intents: Intents) => void): void {
    this.cancelTapGuard?.();
    this.cancelTapGuard = this.clock.after(DOUBLE_TAP_MS, () => {
      this.cancelTapGuard = null;
      this.publish();
    });
    if (this.held) intent(this.held.intents);
    this.publish();
  }

  private inTurn(change: () => Promise<void> | void): Promise<void> {
    this.pendingChanges++;
    const done = this.lobbyChanges
      .then(() => (this.tables.isClosed ? undefined : change()))
      .finally(() => {
        this.pendingChanges--;
        this.publish();
      });
    this.lobbyChanges = done.catch(ignore);
    return done;
  }

  private onTableView(): void {
    // A table must finish the tick that made this view before it is given an intent.
    this.clock.after(0, () => this.tables.all.forEach(followFromResult));
    this.publish();
  }

  private publish(): void {
    if (this.pendingChanges > 0 || this.tables.isClosed) return;
    const views = this.tables.all.flatMap(({ view }) => (view && view.seat !== null ? view : []));
    views.sort((a, b) => Number(a.seat) - Number(b.seat));
    this.holder = nextHolder(this.holder, views);
    const source = this.held?.view;
    if (!source) return;
    const { isShown } = this.holder;
    const next = hasChoice(source) ? source.seat : null;
    const mayLift = next !== null && !this.cancelTapGuard;
    const curtain = isInRound(source) && !isShown ? { next, mayLift } : null;
    if (source === this.source && curtain?.mayLift === this.view?.curtain?.mayLift) return;
    this.source = source;
    this.view = { table: viewForHolder(source, isShown), curtain };
    this.options.onView(this.view);
  }
}

/** Takes a person from a result to wherever another has gone: the next round, a rematch or the lobby. */
function followFromResult({ view, intents }: Table): void {
  if (view?.phase !== 'result' && view?.phase !== 'over') return;
  if (!view.places.some(({ person, reading }) => person && !reading)) return;
  // Once a rematch has begun, the lobby is no longer offered.
  if (view.offers.includes('lobby')) intents.openLobby();
  else intents.next();
}
