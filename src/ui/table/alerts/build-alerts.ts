// Works out from the room's view which alerts to show, with their words and buttons.
import { msg, str } from '@lit/localize';
import type { RoomView } from '../../../room/types.ts';
import { SEATS } from '../../../rules/seats.ts';
import type { Intents } from '../../../table/api/intents.ts';
import type { Countdown, Notice, SeatMove, TableView, Wait } from '../../../table/api/view.ts';
import { reloadToUpdate } from '../../offline/update.ts';
import { connectionTrouble } from '../shared/connection-text.ts';
import { nameAt, nameOf, nameOfMentioned } from '../shared/player-labels.ts';
import type { PageRequest } from '../shared/table-element.ts';

type AskPage = (request: PageRequest) => void;
type Button = readonly [label: string, press: () => void];

/** Something that the player must know of, or answer. */
export interface Alert {
  /** Stays the same while the alert's cause lasts, so that a hidden alert stays hidden. */
  readonly id: string;
  readonly text: string;
  readonly buttons?: readonly Button[];
  readonly countdown?: Countdown | null;
  /** What its Dismiss button does: hide it on this screen, or call the table. Absent if it cannot be dismissed. */
  readonly dismiss?: 'hide' | (() => void);
}

function waitAlert(table: TableView, { seat, stage, countdown }: Wait, intents: Intents): Alert {
  const name = nameAt(table, seat);
  const wait: Button = [msg('Keep waiting'), () => intents.keepWaiting()];
  const stages: Record<Wait['stage'], [string, ...Button[]]> = {
    waiting: [msg(str`${name} is away. The table is waiting for them.`)],
    countdown: [msg(str`${name} is away. A bot will play for them soon.`), wait],
    ask: [msg(str`${name} is not here. Wait for them, or carry on with a bot?`), wait],
    covering: [msg(str`${name} is away. Handing their cards to a bot…`)],
    redeal: [
      msg(str`${name} is away, and too few are here to open their hand. A redeal keeps the score.`),
      [msg('Redeal'), () => intents.redeal()],
    ],
    'too-few': [msg(str`${name} is away. Too few are here to go on, so the table is waiting.`)],
  };
  const [text, ...buttons] = stages[stage];
  if (table.offers.includes('carry-on')) buttons.push([msg('Carry on'), () => intents.carryOn()]);
  return { id: `wait ${stage}`, text, countdown, buttons: table.seat === null ? [] : buttons };
}

const newRoomButtons = ({ offers }: TableView, askPage: AskPage): Button[] =>
  offers.includes('new-room') ? [[msg('Go on in a new room'), () => askPage('go-on-in-new-room')]] : [];

/** What holds the table up. The offer of a new room shares this alert, as it is one more answer to the same question. */
function holdUpAlert(table: TableView, intents: Intents, askPage: AskPage): Alert | null {
  const alert = table.wait && waitAlert(table, table.wait, intents);
  // A page that must update has the button in that alert instead.
  const newRoom = table.mustUpdate ? [] : newRoomButtons(table, askPage);
  if (alert) return { ...alert, buttons: [...(alert.buttons ?? []), ...newRoom] };
  if (newRoom.length === 0) return null;
  return { id: 'new-room', text: msg('Too few are here to go on at this table.'), buttons: newRoom };
}

const updateAlert = (table: TableView, askPage: AskPage): Alert => ({
  id: 'update',
  text: msg('This table needs a newer version of Omi. Reload the page to update.'),
  buttons: [[msg('Reload'), () => void reloadToUpdate()], ...newRoomButtons(table, askPage)],
});

const joinAlert = (intents: Intents): Alert => ({
  id: 'join',
  text: msg('The others in this room are playing a different game.'),
  buttons: [[msg('Join their game'), () => intents.joinOthers()]],
});

const catchingUpAlert = (): Alert => ({
  id: 'catching-up',
  text: msg('This device may have lost its last moves. It is waiting to hear them from the others.'),
});

/** An old page cannot play this match. Whoever sits by its player can help by telling them to reload. */
const outdatedAlerts = (table: TableView): Alert[] =>
  SEATS.filter((seat) => table.places[seat].person?.link === 'outdated').map((seat) => {
    const name = nameAt(table, seat);
    const text = msg(str`${name} has an older version of Omi. Ask them to reload the page.`);
    return { id: `outdated ${seat}`, text, dismiss: 'hide' };
  });

function moveAlert(table: TableView, move: SeatMove, intents: Intents): Alert {
  const name = nameAt(table, move.seat);
  const visitor = nameOf(table, move.to);
  const id = `move ${move.seat} ${move.to.id}`;
  if (!move.mayApprove) {
    return {
      id,
      text: msg(str`The seat of ${name} moves to another device once the table approves.`),
      dismiss: 'hide',
    };
  }
  return {
    id,
    text: msg(
      str`${visitor} asks to move the seat of ${name} to another device. Approve only if it is really them.`,
    ),
    buttons: [[msg('Approve'), () => intents.approve(move)]],
    dismiss: 'hide',
  };
}

function noticeText(table: TableView, notice: Notice): string {
  switch (notice.kind) {
    case 'taken-back':
      return msg('A move was taken back: the table went on differently while you were apart.');
    case 'redealt':
      return msg('The cards were dealt again. The score stands.');
    case 'no-trumps':
      return msg('Neither defender had a trump, so the cards are dealt again. The score stands.');
    case 'two-moves': {
      const name = nameOfMentioned(table, notice);
      return msg(str`${name} signed two different moves for one turn. Only one counts.`);
    }
    case 'removed':
      return msg('Your seat was given to a bot. You are watching now.');
    case 'seat-moved':
      return msg('Your seat has moved to another device.');
    case 'timed-out':
      return msg('Your time ran out, so a move was made for you.');
    case 'newer-format':
      return msg('Someone here has a newer version of Omi. Reload the page to update.');
  }
}

/** Notices that read alike, as when the timer runs out turn after turn, are shown and dismissed as one. */
function noticeAlerts(table: TableView, intents: Intents): Alert[] {
  // The update alert already says what a `newer-format` notice would.
  const notices = table.notices.filter(({ kind }) => kind !== 'newer-format' || !table.mustUpdate);
  const byText = new Map(notices.map((notice) => [noticeText(table, notice), notice]));
  return [...byText].map(([text, { id, kind }]) => ({
    id,
    text,
    buttons: kind === 'newer-format' ? [[msg('Reload'), () => void reloadToUpdate()]] : [],
    dismiss: () =>
      notices
        .filter((notice) => noticeText(table, notice) === text)
        .forEach((notice) => intents.dismiss(notice)),
  }));
}

function connectionAlert(view: RoomView, askPage: AskPage): Alert | null {
  const { cutOff } = view.table;
  const trouble = connectionTrouble(view);
  if (!cutOff && !trouble) return null;
  const text = cutOff
    ? `${msg('You are cut off from the other players.')} ${trouble ?? msg('They may have left, or the network may be down.')}`
    : (trouble ?? '');
  return {
    id: text,
    text,
    buttons: [[msg('Check connection'), () => askPage('check-connection')]],
    dismiss: 'hide',
  };
}

export const unsavedText = (): string =>
  msg('This game is not being saved: the browser’s storage is blocked or full. Keep this tab open.');

/** Every alert that applies now, the most urgent first. */
export function buildAlerts(view: RoomView, intents: Intents, askPage: AskPage): Alert[] {
  const { table } = view;
  const alerts: (Alert | null)[] = [
    table.mustUpdate ? updateAlert(table, askPage) : null,
    table.offers.includes('join') ? joinAlert(intents) : null,
    ...table.moves.map((move) => moveAlert(table, move, intents)),
    table.catchingUp ? catchingUpAlert() : null,
    holdUpAlert(table, intents, askPage),
    ...outdatedAlerts(table),
    connectionAlert(view, askPage),
    ...noticeAlerts(table, intents),
    view.saving ? null : { id: 'unsaved', text: unsavedText(), dismiss: 'hide' },
  ];
  return alerts.filter((alert) => alert !== null);
}
