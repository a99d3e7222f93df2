import { roomNameFrom } from '../../room/room-name.ts';
import type { RoomOptions } from '../../room/types.ts';
import { PACES } from '../../table/api/settings.ts';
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
  | 'import'
  | 'record';

/** What the page shows. The room and a replay are in the address; the rest is in the history entry. */
export interface Route {
  readonly room?: string;
  /** How the room was set up, if it was made in this tab. */
  readonly create?: NewRoomOptions;
  readonly dialog?: DialogName;
  /** A shared replay's whole fragment. */
  readonly replay?: string;
}

/** Reads a query parameter, allowing for chat apps that change its case or turn `&` into `&amp;`. */
export function parameter(name: string, query = location.search): string | null {
  for (const [key, value] of new URLSearchParams(query)) {
    if (key.trim().toLowerCase().replace('amp;', '') === name) return value;
  }
  return null;
}

const linkedPace = PACES.find((pace) => pace === parameter('pace')?.toLowerCase());

const read = (): Route => ({
  ...(history.state as Route | null),
  room: roomNameFrom(parameter('room')) ?? undefined,
  replay: location.hash.startsWith('#replay=') ? location.hash : undefined,
});

function write(method: 'pushState' | 'replaceState', { room, replay = '', ...state }: Route): void {
  const query = new URLSearchParams();
  if (room) query.set('room', room);
  if (linkedPace === settings().pace) query.set('pace', linkedPace);
  const search = String(query);
  history[method](state, '', location.pathname + (search && `?${search}`) + replay);
}

const openDialogs = (root: ParentNode): HTMLDialogElement[] =>
  [...root.querySelectorAll('*')].flatMap((element) => {
    if (element.shadowRoot) return openDialogs(element.shadowRoot);
    return element instanceof HTMLDialogElement && element.open ? [element] : [];
  });

/** Keeps the address and the Back button in step with what is shown. */
class Router {
  /** A dialog does not outlive a reload. */
  route: Route = { ...read(), dialog: undefined };
  /** Set while `history.back()` is under way. History writes wait here, because it would undo them. */
  private goingBack: (() => void)[] | null = null;

  onChange = (): void => undefined;

  constructor() {
    if (linkedPace) paceThisTab(linkedPace);
    write('replaceState', this.route);
    addEventListener('popstate', () => this.arrive());
    onSettings(() => {
      // Otherwise a reload would undo the pace that the player picked.
      if (parameter('pace') && linkedPace !== settings().pace) this.show('replaceState', this.route);
    });
  }

  /** Whatever follows a dialog takes its place in the history. */
  go(route: Route): void {
    this.show(this.route.dialog ? 'replaceState' : 'pushState', route);
  }

  open(dialog: DialogName): void {
    this.go({ ...this.route, dialog });
  }

  closeDialog(): void {
    if (!this.route.dialog) return;
    this.route = { ...this.route, dialog: undefined };
    this.whenSettled(() => {
      this.goingBack = [];
      history.back();
    });
    this.show('replaceState', this.route);
  }

  closeReplay(): void {
    this.show('replaceState', { ...this.route, replay: undefined });
  }

  private show(method: 'pushState' | 'replaceState', route: Route): void {
    this.route = route;
    this.whenSettled(() => write(method, route));
    this.onChange();
  }

  private whenSettled(step: () => void): void {
    if (this.goingBack) this.goingBack.push(step);
    else step();
  }

  private arrive(): void {
    const steps = this.goingBack;
    this.goingBack = null;
    if (steps) return steps.forEach((step) => this.whenSettled(step));
    const route = read();
    // A dialog with no entry of its own, such as one of the table's, takes the press of Back for itself.
    const own = Number(Boolean(this.route.dialog ?? this.route.replay));
    const inner = route.replay ? undefined : openDialogs(document).slice(own).pop();
    if (inner) {
      inner.close();
      return write('pushState', this.route);
    }
    this.show('replaceState', route);
  }
}

export const router = new Router();
