import { msg } from '@lit/localize';
import type { PropertyValues } from 'lit';
import { customElement } from 'lit/decorators.js';
import type { TableView } from '../../../table/api/view.ts';
import { sharesDevice } from '../shared/player-labels.ts';
import { TableElement } from '../shared/table-element.ts';
import { playSound, type Sound, unlockSound } from '../shared/sounds.ts';
import { ScreenLock } from './screen-lock.ts';

const isOwnTurn = ({ legal, awaited }: TableView): boolean =>
  awaited || legal.some(({ type }) => type !== 'show' && type !== 'confirm');

/** Before the first press, browsers refuse sound and vibration, and complain of it in the console. */
const hasBeenPressed = (): boolean => 'userActivation' in navigator && navigator.userActivation.hasBeenActive;

function soundsBetween(before: TableView, now: TableView): Sound[] {
  const heard: [Sound, boolean][] = [
    ['deal', now.hand.length > before.hand.length && !sharesDevice(now)],
    ['trump', now.round.trump !== null && before.round.trump === null],
    ['card', now.round.plays.length > before.round.plays.length],
    ['turn', isOwnTurn(now) && !isOwnTurn(before)],
  ];
  return heard.filter(([, happened]) => happened).map(([sound]) => sound);
}

/** What the table does beyond the screen: sounds, a buzz, the tab's title, and keeping the screen awake. */
@customElement('omi-cues')
export class OmiCues extends TableElement {
  private listening?: AbortController;
  private readonly screenLock = new ScreenLock();
  private titlePrefix = '';

  override connectedCallback(): void {
    super.connectedCallback();
    const { signal } = (this.listening = new AbortController());
    const unlock = (): void => void (this.settings.value.sound && unlockSound());
    addEventListener('click', unlock, { signal });
    addEventListener('keydown', unlock, { signal });
    // Opening the audio device is slow, so it gets a task of its own.
    if (hasBeenPressed()) setTimeout(unlock);
    addEventListener('click', () => this.screenLock.retry(), { signal });
    // Browsers drop the lock whenever the page is hidden.
    document.addEventListener('visibilitychange', () => this.requestUpdate(), { signal });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.listening?.abort();
    this.screenLock.keepAwake(false);
    this.prefixTitle('');
  }

  protected override updated(changed: PropertyValues<this>): void {
    const { table, displaced } = this.view;
    const live = this.isConnected && !displaced;
    this.screenLock.keepAwake(live && !document.hidden && table.phase !== 'lobby' && table.phase !== 'over');
    this.prefixTitle(live && isOwnTurn(table) ? `● ${msg('Your turn')} · ` : '');
    const before = changed.get('view')?.table;
    const sounds = before && live ? soundsBetween(before, table) : [];
    if (this.settings.value.sound) sounds.forEach(playSound);
    if (sounds.includes('turn') && 'vibrate' in navigator && hasBeenPressed()) navigator.vibrate(30);
  }

  private prefixTitle(prefix: string): void {
    const { title } = document;
    const plain = title.startsWith(this.titlePrefix) ? title.slice(this.titlePrefix.length) : title;
    if (title !== prefix + plain) document.title = prefix + plain;
    this.titlePrefix = prefix;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'omi-cues': OmiCues;
  }
}
