// The lists of seated players and of watchers in the Players and rules sheet.
import { msg, str } from '@lit/localize';
import { html, nothing, type TemplateResult } from 'lit';
import { type Seat, SEATS, teamOf } from '../../../rules/seats.ts';
import type { Intents } from '../../../table/api/intents.ts';
import type { TableView } from '../../../table/api/view.ts';
import { levelName } from '../../kit/words.ts';
import { defaultName, connectionName, nameAt, teamClass } from '../shared/player-labels.ts';

/** A step that cannot be undone, so the player is asked first. */
export interface ConfirmRequest {
  readonly label: string;
  readonly text: string;
  readonly confirm: () => void;
}

export function watchers(table: TableView): TemplateResult | typeof nothing {
  const names = table.watchers.map(({ name }) => name || defaultName(null)).join(', ');
  return names ? html`<p class="muted">${msg(str`Watching: ${names}`)}</p>` : nothing;
}

function facts(table: TableView, seat: Seat): string[] {
  const { person, covered, heldBy, next } = table.places[seat];
  const holder = heldBy === null ? null : nameAt(table, heldBy);
  const newcomer = next && (next.name || defaultName(null));
  return [
    person ? connectionName(person.link) : `${msg('Bot')}, ${levelName(table.settings.level)}`,
    seat === table.host && msg('host', { desc: 'The player whose device runs the bots' }),
    covered && msg('bot playing', { desc: 'A bot plays for this absent person' }),
    holder &&
      (heldBy === table.seat
        ? msg('your device holds this hand')
        : msg(str`the device of ${holder} holds this hand`)),
    newcomer && msg(str`${newcomer} sits here from the next round`),
  ].filter((fact): fact is string => !!fact);
}

/** The button, if any, for what this player may do about a seat. */
function offer(
  table: TableView,
  seat: Seat,
  intents: Intents,
  ask: (question: ConfirmRequest) => void,
): unknown {
  const { person, next } = table.places[seat];
  const name = nameAt(table, seat);
  const button = (label: string, press: () => void): TemplateResult =>
    html`<button aria-describedby="name-${seat}" @click=${press}>${label}</button>`;
  if (table.seat === null && table.asking !== 'move') {
    if (!person) return next ? nothing : button(msg('Take this seat'), () => intents.sit(seat));
    const label = msg('Move my seat here');
    const text = msg(str`Are you ${name}, on another browser or device? The table will be asked to approve.`);
    return button(label, () => ask({ label, text, confirm: () => intents.claim(seat) }));
  }
  if (!person || seat === table.seat || table.seat === null || table.seat !== table.host) return nothing;
  const label = msg('Give seat to a bot');
  const text = msg(str`${name} will lose the seat, and a bot will play it.`);
  return button(label, () => ask({ label, text, confirm: () => intents.remove(seat) }));
}

/** Each seat: who has it, how they are connected, who can see its cards, and what this player may do about it. */
export const roster = (
  table: TableView,
  intents: Intents,
  ask: (question: ConfirmRequest) => void,
): TemplateResult =>
  html`<ul class="roster">
    ${SEATS.map(
      (seat) =>
        html`<li class="row ${teamClass(table, teamOf(seat))}">
          <p>
            <b id="name-${seat}">${nameAt(table, seat)}</b
            ><small class="muted">${facts(table, seat).join(' · ')}</small>
          </p>
          ${offer(table, seat, intents, ask)}
        </li>`,
    )}
  </ul>`;
