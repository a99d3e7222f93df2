// The steps at a table that cannot be undone, and the question that is asked before each.
import { msg, str } from '@lit/localize';
import { nothing, type TemplateResult } from 'lit';
import type { Seat } from '../../../rules/seats.ts';
import type { Intents } from '../../../table/api/intents.ts';
import type { TableView } from '../../../table/api/view.ts';
import { confirmation } from '../../kit/confirm-dialog.ts';
import { nameAt } from '../shared/player-labels.ts';

export interface ConfirmRequest {
  /** The name of the button that asks for the step, and the heading of the question. */
  readonly label: string;
  readonly text: string;
  readonly confirm: () => void;
  /** Whether the table still offers the step. The question is withdrawn once it does not. */
  readonly isOffered: (table: TableView) => boolean;
}

export function claimRequest(table: TableView, seat: Seat, intents: Intents): ConfirmRequest {
  const name = nameAt(table, seat);
  return {
    label: msg('Move my seat here'),
    text: msg(str`Are you ${name}, on another browser or device? The table will be asked to approve.`),
    confirm: () => intents.claim(seat),
    isOffered: (now) => now.places[seat].offers.includes('claim') && hasSamePerson(table, now, seat),
  };
}

export const mayRemove = (table: TableView, seat: Seat): boolean =>
  table.places[seat].offers.some((offer) => offer === 'free' || offer === 'remove');

export function removeRequest(table: TableView, seat: Seat, intents: Intents): ConfirmRequest {
  const name = nameAt(table, seat);
  return {
    label: msg('Give seat to a bot'),
    text: msg(str`${name} will lose the seat, and a bot will play it.`),
    confirm: () => intents.remove(seat),
    isOffered: (now) => mayRemove(now, seat) && hasSamePerson(table, now, seat),
  };
}

export const discardScoreRequest = (intents: Intents): ConfirmRequest => ({
  label: msg('Discard the score'),
  text: msg('The match will start from 0–0 for everyone at the table.'),
  confirm: () => intents.discardScore(),
  isOffered: ({ offers }) => offers.includes('discard-score'),
});

export const leaveRequest = (leave: () => void): ConfirmRequest => ({
  label: msg('Leave for good'),
  text: msg('A bot takes your seat, and you cannot have this hand back.'),
  confirm: leave,
  isOffered: ({ offers, seat }) => seat !== null && offers.includes('leave'),
});

const hasSamePerson = (before: TableView, now: TableView, seat: Seat): boolean =>
  before.places[seat].person?.id === now.places[seat].person?.id;

/** `close` is called whichever way the player answers. */
export function confirmDialog(
  request: ConfirmRequest | null,
  close: () => void,
): TemplateResult | typeof nothing {
  if (!request) return nothing;
  const confirm = (): void => {
    close();
    request.confirm();
  };
  return confirmation({
    heading: request.label,
    text: request.text,
    action: msg('Confirm'),
    confirm,
    cancel: close,
  });
}
