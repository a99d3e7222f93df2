// The lobby's form for pass and play: a name for each person who shares this device, and who partners whom.
import { msg, str } from '@lit/localize';
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import type { PassAndPlayIntents } from '../../../room/types.ts';
import { partnerOf, type Seat, seatAfter, teamOf } from '../../../rules/seats.ts';
import { cleanName } from '../../../table/api/clean-text.ts';
import type { TableView } from '../../../table/api/view.ts';
import { icon } from '../../kit/icons.ts';
import { sideName } from '../../kit/words.ts';
import { defaultName, nameAt, sideAt, teamClass } from '../shared/player-labels.ts';

const FEWEST_PEOPLE = 2;

function nameRow(
  table: TableView,
  seat: Seat,
  intents: PassAndPlayIntents,
  mayRemove: boolean,
): TemplateResult {
  const name = nameAt(table, seat);
  const side = sideName(sideAt(table, seat));
  const rename = ({ target }: Event): void => {
    const field = target as HTMLInputElement;
    intents.rename(seat, (field.value = cleanName(field.value)));
  };
  const removeLabel = msg(str`Remove ${name}`);
  return html`<div class="row person ${teamClass(table, teamOf(seat))}">
    <input
      aria-label=${msg(str`Name (${side})`)}
      autocomplete="off"
      .enterKeyHint=${'done'}
      placeholder=${defaultName(seat)}
      .value=${table.places[seat].person?.name ?? ''}
      @change=${rename}
    />
    ${mayRemove ? html`<button class="icon" title=${removeLabel} aria-label=${removeLabel} @click=${() => intents.removePerson(seat)}>${icon('close')}</button>` : nothing}
  </div>`;
}

/** Choosing one person's partner settles both teams. */
function partnerChoice(
  table: TableView,
  [first, ...others]: readonly Seat[],
  intents: PassAndPlayIntents,
): TemplateResult {
  const own = first ?? 0;
  const across = partnerOf(own);
  const name = nameAt(table, own);
  const isFree = (seat: Seat): boolean => !table.places[seat].person;
  // Free seats are all alike, so only one is listed.
  const free = [across, ...others].find(isFree);
  const choose = ({ target }: Event): void =>
    intents.swapSeats(across, Number((target as HTMLSelectElement).value) as Seat);
  return html`<label class="row">
    ${msg(str`Partner of ${name}`)}
    <select @change=${choose}>
      ${others
        .filter((seat) => !isFree(seat) || seat === free)
        .map(
          (seat) =>
            html`<option value=${seat} .selected=${live(seat === across)}>
              ${isFree(seat) ? msg('Bot') : nameAt(table, seat)}
            </option>`,
        )}
    </select>
  </label>`;
}

export function localPlayers(table: TableView, intents: PassAndPlayIntents): TemplateResult {
  const seats = [0, 1, 2, 3].map((steps) => seatAfter(table.seat ?? 0, steps));
  const taken = seats.filter((seat) => table.places[seat].person);
  return html`<div class="people">
      ${repeat(
        taken,
        (seat) => table.places[seat].person?.id,
        (seat) => nameRow(table, seat, intents, taken.length > FEWEST_PEOPLE),
      )}
    </div>
    ${partnerChoice(table, seats, intents)}`;
}
