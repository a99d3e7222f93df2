// The lists of seated players and of watchers in the Players and rules sheet.
import { msg, str } from '@lit/localize';
import { html, nothing, type TemplateResult } from 'lit';
import { type Seat, SEATS, teamOf } from '../../../rules/seats.ts';
import type { Intents } from '../../../table/api/intents.ts';
import type { TableView } from '../../../table/api/view.ts';
import { levelName } from '../../kit/words.ts';
import { connectionAt, nameAt, nameOf, sharesDevice, teamClass } from '../shared/player-labels.ts';
import { claimRequest, type ConfirmRequest, mayRemove, removeRequest } from './confirm-request.ts';

export function watchers(table: TableView): TemplateResult | typeof nothing {
  const names = table.watchers.map((person) => nameOf(table, person)).join(', ');
  return names ? html`<p class="muted">${msg(str`Watching: ${names}`)}</p>` : nothing;
}

function facts(table: TableView, seat: Seat): string[] {
  const { person, covered, heldBy, next } = table.places[seat];
  const holder = heldBy === null ? null : nameAt(table, heldBy);
  const newcomer = next && nameOf(table, next);
  return [
    person ? connectionAt(table, seat) : `${msg('Bot')}, ${levelName(table.settings.level)}`,
    seat === table.host &&
      !sharesDevice(table) &&
      msg('host', { desc: 'The player whose device runs the bots' }),
    covered && msg('bot playing', { desc: 'A bot plays for this absent person' }),
    holder &&
      (heldBy === table.seat
        ? msg('your device holds this hand')
        : msg(str`the device of ${holder} holds this hand`)),
    newcomer && msg(str`${newcomer} sits here from the next round`),
  ].filter((fact): fact is string => !!fact);
}

/** A button for each thing that the table offers this player to do about a seat. */
function seatButtons(
  table: TableView,
  seat: Seat,
  intents: Intents,
  ask: (request: ConfirmRequest) => void,
): TemplateResult[] {
  const button = (label: string, press: () => void): TemplateResult =>
    html`<button aria-describedby="name-${seat}" @click=${press}>${label}</button>`;
  const asking = (request: ConfirmRequest): TemplateResult => button(request.label, () => ask(request));
  const { offers } = table.places[seat];
  // There is no button for `swap`: it is offered only in the lobby, whose own seats have one.
  return [
    offers.includes('sit') && button(msg('Take this seat'), () => intents.sit(seat)),
    offers.includes('claim') && asking(claimRequest(table, seat, intents)),
    mayRemove(table, seat) && asking(removeRequest(table, seat, intents)),
  ].filter((shown) => shown !== false);
}

/** Each seat: who has it, how they are connected, who can see its cards, and what this player may do about it. */
export const roster = (
  table: TableView,
  intents: Intents,
  ask: (request: ConfirmRequest) => void,
): TemplateResult =>
  html`<ul class="roster">
    ${SEATS.map(
      (seat) =>
        html`<li class="row ${teamClass(table, teamOf(seat))}">
          <p>
            <b id="name-${seat}" translate="no">${nameAt(table, seat)}</b
            ><small class="muted">${facts(table, seat).join(' · ')}</small>
          </p>
          ${seatButtons(table, seat, intents, ask)}
        </li>`,
    )}
  </ul>`;
