import type { RoomOptions } from '../../room/types.ts';
import { type Destination, paceIn, readAddress } from './links.ts';
import { onSettings, paceThisTab, settings } from './settings-store.ts';

export type NewRoomOptions = NonNullable<RoomOptions['create']>;

export type DialogName =
  | 'menu'
  | 'settings'
  | 'language'
  | 'help'
  | 'keys'
  | 'about'
  | 'licence'
  | 'connection'
  | 'new-game'
  | 'remove-game'
  | 'import'
  | 'record';

/** What the page shows. The room and a replay are in the address; the rest is in the history entry. */
export interface Route extends Destination {
  /** How the room was set up, if it was made in this tab. */
  readonly create?: NewRoomOptions;
  readonly dialog?: DialogName;
}

/** `depth` counts this page's history entries below this one. An entry that we did not write has none. */
const entry = (): Route & { readonly depth?: number } => (history.state as Route | null) ?? {};

const linkedPace = paceIn(location.search);

function read(): Route {
  const { room, replay, otherReading } = readAddress(location.search + location.hash);
  return { otherReading, ...entry(), room, replay };
}

const openDialogs = (root: ParentNode): HTMLDialogElement[] =>
  [...root.querySelectorAll('*')].flatMap((element) => {
    if (element.shadowRoot) return openDialogs(element.shadowRoot);
    return element instanceof HTMLDialogElement && element.open ? [element] : [];
  });

/**
 * Keeps the address and the Back button in step with what is shown. Back closes what is open, one thing at a
 * time, and then goes Home:
 * - Home is the entry below any table or replay, also for someone who came by a link.
 * - A dialog named in the route has an entry of its own.
 * - Any other `<dialog>`, such as the chat, has none. Back is undone, and closes that dialog instead.
 */
class Router {
  /** A dialog does not outlive a reload. */
  route: Route = { ...read(), dialog: undefined };
  private depth = entry().depth ?? 0;
  /** Set while our own `history.go()` is under way. History writes wait here, because it would undo them. */
  private afterTravel: (() => void)[] | null = null;
  private readonly listeners = new Set<() => void>();

  constructor() {
    if (linkedPace) paceThisTab(linkedPace);
    const cameByLink = entry().depth === undefined && (this.route.room ?? this.route.replay);
    this.write('replaceState', this.route);
    if (cameByLink) this.putHomeBelow();
    addEventListener('popstate', () => this.arrive());
    onSettings(() => {
      // Otherwise a reload would undo the pace that the player picked.
      if (paceIn(location.search) && linkedPace !== settings().pace) this.show('replaceState', this.route);
    });
  }

  /** Calls back after each change of route. Returns a function that unsubscribes. */
  onChange(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** Whatever follows a dialog takes its place in the history, and so does a table that follows a table. */
  go(route: Route): void {
    const changesTable = this.route.room && route.room && this.route.room !== route.room;
    if (changesTable) this.closeDialog();
    this.show(changesTable || this.route.dialog ? 'replaceState' : 'pushState', route);
  }

  open(dialog: DialogName): void {
    this.go({ ...this.route, dialog });
  }

  closeDialog(): void {
    if (!this.route.dialog) return;
    this.whenSettled(() => this.travel(-1));
    this.show('replaceState', { ...this.route, dialog: undefined });
  }

  closeReplay(): void {
    this.show('replaceState', { ...this.route, replay: undefined });
  }

  private putHomeBelow(): void {
    const insert = (): void => {
      if (this.depth > 0) return;
      this.write('replaceState', {});
      this.write('pushState', this.route);
    };
    // Safari's Back button skips an entry that was added before the first tap. Chrome's does so only until then.
    if (navigator.vendor.startsWith('Apple'))
      addEventListener('click', insert, { capture: true, once: true });
    else insert();
  }

  private write(method: 'pushState' | 'replaceState', { room, replay = '', ...state }: Route): void {
    const query = new URLSearchParams();
    if (room) query.set('room', room);
    if (linkedPace === settings().pace) query.set('pace', linkedPace);
    const search = String(query);
    if (method === 'pushState') this.depth++;
    history[method](
      { ...state, depth: this.depth },
      '',
      location.pathname + (search && `?${search}`) + replay,
    );
  }

  private show(method: 'pushState' | 'replaceState', route: Route): void {
    this.route = route;
    this.whenSettled(() => this.write(method, route));
    for (const listener of this.listeners) listener();
  }

  private travel(steps: number): void {
    this.afterTravel = [];
    history.go(steps);
  }

  private whenSettled(step: () => void): void {
    if (this.afterTravel) this.afterTravel.push(step);
    else step();
  }

  private arrive(): void {
    const { afterTravel, depth: from, route: shown } = this;
    this.afterTravel = null;
    // An entry without a depth is new: a link that differs only in its fragment was opened.
    this.depth = entry().depth ?? from + 1;
    if (afterTravel) return afterTravel.forEach((step) => this.whenSettled(step));

    const stepsBack = from - this.depth;
    const inRoute = Number(Boolean(shown.dialog ?? shown.replay));
    const unrouted = stepsBack > 0 ? openDialogs(document).slice(inRoute).pop() : undefined;
    if (unrouted) {
      // Adding the entry again would make Chrome skip Home at the next Back, so return to the one that was left.
      this.travel(stepsBack);
      return this.whenSettled(() => unrouted.close());
    }
    const route = read();
    this.show('replaceState', route);
    // A reload with a dialog open leaves two entries for one screen. Back must not seem to do nothing.
    const isSameScreen = !inRoute && route.room === shown.room && !route.dialog && !route.replay;
    if (stepsBack > 0 && isSameScreen && this.depth > 0) history.back();
  }
}

export const router = new Router();
