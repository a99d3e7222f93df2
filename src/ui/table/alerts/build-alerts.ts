// Works out from the room's view which alerts to show, with their words and buttons.
import { msg, str } from '@lit/localize';
import type { RoomView } from '../../../room/types.ts';
import type { Intents } from '../../../table/api/intents.ts';
import type { Countdown, Notice, SeatMove, TableView, Wait } from '../../../table/api/view.ts';
import { connectionTrouble } from '../shared/connection-text.ts';
import { defaultName, nameAt } from '../shared/player-labels.ts';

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
    countdown: [msg(str`${name} is away. A bot will play for them soon.`), wait],
    ask: [
      msg(str`${name} is away, or you are cut off. Wait, or carry on with a bot?`),
      wait,
      [msg('Carry on'), () => intents.carryOn()],
    ],
    covering: [msg(str`${name} is away. Handing their cards to a bot…`)],
    redeal: [
      msg(str`${name} is away, and too few are here to open their hand. A redeal keeps the score.`),
      [msg('Redeal'), () => intents.redeal()],
    ],
  };
  const [text, ...buttons] = stages[stage];
  return { id: 'wait', text, countdown, buttons: table.seat === null ? [] : buttons };
}

function moveAlert(table: TableView, move: SeatMove, intents: Intents): Alert {
  const name = nameAt(table, move.seat);
  const visitor = move.to.name || defaultName(null);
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

function noticeText(notice: Notice): string {
  switch (notice.kind) {
    case 'taken-back':
      return msg('A move was taken back: the table went on differently while you were apart.');
    case 'redealt':
      return msg('The cards were dealt again. The score stands.');
    case 'two-moves': {
      const name = notice.name || defaultName(notice.seat);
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
function noticeAlerts(notices: readonly Notice[], intents: Intents): Alert[] {
  const byText = new Map(notices.map((notice) => [noticeText(notice), notice]));
  return [...byText].map(([text, { id, kind }]) => ({
    id,
    text,
    buttons: kind === 'newer-format' ? [[msg('Reload'), () => location.reload()]] : [],
    dismiss: () =>
      notices.filter((notice) => noticeText(notice) === text).forEach((notice) => intents.dismiss(notice)),
  }));
}

function connectionAlert(view: RoomView, check: () => void): Alert | null {
  const { cutOff } = view.table;
  const trouble = connectionTrouble(view);
  if (!cutOff && !trouble) return null;
  const text = cutOff
    ? `${msg('You are cut off from the other players.')} ${trouble ?? msg('They may have left, or the network may be down.')}`
    : (trouble ?? '');
  return { id: text, text, buttons: [[msg('Check connection'), check]], dismiss: 'hide' };
}

export const unsavedText = (): string =>
  msg('This game is not being saved: the browser’s storage is blocked or full. Keep this tab open.');

/** Every alert that applies now, the most urgent first. */
export function buildAlerts(view: RoomView, intents: Intents, check: () => void): Alert[] {
  const { table } = view;
  const alerts: (Alert | null)[] = [
    table.wait && waitAlert(table, table.wait, intents),
    ...table.moves.map((move) => moveAlert(table, move, intents)),
    connectionAlert(view, check),
    ...noticeAlerts(table.notices, intents),
    view.saving ? null : { id: 'unsaved', text: unsavedText(), dismiss: 'hide' },
  ];
  return alerts.filter((alert) => alert !== null);
}
