// The lobby's picture of the table: this player at the bottom, and their partner opposite.
import { msg, str } from '@lit/localize';
import { css, html, nothing, type TemplateResult } from 'lit';
import type { Room } from '../../../room/types.ts';
import { partnerOf, type Seat, seatAfter, teamOf } from '../../../rules/seats.ts';
import type { Intents } from '../../../table/api/intents.ts';
import type { TableView } from '../../../table/api/view.ts';
import { LOTUS } from '../../cards/back.ts';
import { icon, type IconName } from '../../kit/icons.ts';
import { sideName } from '../../kit/words.ts';
import { avatar, nameTag } from '../shared/avatar.ts';
import { connectionAt, isYou, nameAt, sideAt, teamClass } from '../shared/player-labels.ts';
import { claimRequest, type ConfirmRequest } from './confirm-request.ts';

type Ask = (request: ConfirmRequest) => void;

const seatClasses = (table: TableView, seat: Seat): string =>
  `place ${sideAt(table, seat)} ${teamClass(table, teamOf(seat))}`;

const partnerTag = (table: TableView, seat: Seat): TemplateResult | typeof nothing =>
  partnerOf(seat) === table.seat ? html`<small class="tag partner">${msg('Partner')}</small>` : nothing;

function freeSeat(table: TableView, seat: Seat, { intents, passAndPlay }: Room): TemplateResult {
  const classes = `${seatClasses(table, seat)} free`;
  const button = (label: string, note: string, press: () => void): TemplateResult =>
    html`<button class=${classes} @click=${press}>
      ${avatar(table, seat)}
      <span class="label">
        <b>${label}<span class="unseen">(${sideName(sideAt(table, seat))})</span></b>
        <small>${note}</small>
      </span>
    </button>`;
  if (passAndPlay)
    return button(msg('Add a person'), msg('or a bot plays'), () => passAndPlay.addPerson(seat));
  if (!table.places[seat].offers.includes('sit')) {
    return html`<div class=${classes}>
      ${avatar(table, seat)}
      <span class="label"><b>${msg('Free seat')}</b>${partnerTag(table, seat)}</span>
    </div>`;
  }
  const across = partnerOf(seat);
  const name = table.places[across].person && across !== table.seat && nameAt(table, across);
  const note = name
    ? msg(str`with ${name}`, { desc: 'As the partner of' })
    : msg('or a bot will', { desc: 'Follows “Sit here”' });
  return button(msg('Sit here'), note, () => intents.sit(seat));
}

function takenSeat(table: TableView, seat: Seat, intents: Intents, ask: Ask): TemplateResult {
  const { person, offers } = table.places[seat];
  const name = nameAt(table, seat);
  const iconButton = (glyph: IconName, label: string, press: () => void): TemplateResult =>
    html`<button class="icon" title=${label} aria-label=${label} @click=${press}>${icon(glyph)}</button>`;
  const claim = claimRequest(table, seat, intents);
  return html`<div class="${seatClasses(table, seat)} ${person?.link} ${isYou(table, seat) ? 'you' : ''}">
    ${avatar(table, seat)}
    <span class="label">
      ${nameTag(table, seat)}
      <span>${partnerTag(table, seat)} <small>${connectionAt(table, seat)}</small></span>
    </span>
    <span class="offers">
      ${offers.includes('swap') ? iconButton('swap', msg(str`Swap seats with ${name}`), () => intents.sit(seat)) : nothing}
      ${offers.includes('free') ? iconButton('close', msg(str`Free the seat of ${name}`), () => intents.remove(seat)) : nothing}
    </span>
    ${offers.includes('claim') ? html`<button class="claim" aria-describedby="name-${seat}" @click=${() => ask(claim)}>${claim.label}</button>` : nothing}
  </div>`;
}

export function lobbySeats(table: TableView, room: Room, ask: Ask): TemplateResult {
  const seats = [0, 1, 2, 3].map((steps) => seatAfter(table.seat ?? 0, steps));
  return html`<div class="seats" role="group" aria-label=${msg('Seats')}>
    <div class="tabletop">
      <svg viewBox="-30 -30 60 60" aria-hidden="true"><path d=${LOTUS} /></svg>
    </div>
    ${seats.map((seat) => (table.places[seat].person ? takenSeat(table, seat, room.intents, ask) : freeSeat(table, seat, room)))}
  </div>`;
}

export const lobbySeatStyles = css`
  .seats {
    --focus: #8fc1ff;
    display: grid;
    grid-template: 'north north north' auto 'west top east' auto 'south south south' auto / 33% 34% 33%;
    place-items: center;
    gap: 0.25em 0;
    font-size: min(1em, 5.4vmin);
  }
  .tabletop {
    grid-area: top;
    position: relative;
    width: 88%;
    aspect-ratio: 1;
    border: 0.4em solid var(--rail);
    border-radius: 28%;
    background: radial-gradient(var(--felt-light), var(--felt-dark));
    box-shadow:
      inset 0 0 0 1px #e9b23c88,
      0 0.2em 0.8em #0007;
  }
  .tabletop svg {
    position: absolute;
    inset: 14%;
    width: 72%;
    height: 72%;
    fill: #e9b23c66;
  }
  .place {
    display: flex;
    align-items: center;
    justify-content: center;
    gap: 0.15em 0.5em;
    max-width: 100%;
    min-height: 0;
    padding: 0.15em;
    border: 0;
    background: none;
    color: inherit;
    font-weight: 400;
    text-align: start;
  }
  .north {
    grid-area: north;
  }
  .south {
    grid-area: south;
  }
  .west {
    grid-area: west;
  }
  .east {
    grid-area: east;
  }
  /* The two seats of this player's team are centred on their pictures, so that they face each other squarely. */
  .place.us {
    display: grid;
    grid-template: 'offers picture label' 'claim picture label' / minmax(0, 1fr) auto minmax(0, 1fr);
    row-gap: 0;
    width: 100%;
  }
  .us .avatar {
    grid-area: picture;
  }
  .us .label {
    grid-area: label;
  }
  .us .offers,
  .us .claim {
    justify-self: end;
  }
  .us .offers {
    grid-area: offers;
  }
  .us .offers:last-child {
    grid-row: 1 / 3;
  }
  .us .claim {
    grid-area: claim;
  }
  .place.them {
    flex-wrap: wrap;
    gap: 0.15em 0.25em;
    width: 100%;
    text-align: center;
  }
  .label {
    display: grid;
    font-size: 0.85em;
    line-height: 1.25;
    overflow-wrap: anywhere;
  }
  .them .label {
    order: 1;
    width: 100%;
  }
  .them .label b {
    font-size: calc(max(var(--fit, 1), 0.88) * 1em);
  }
  .offers {
    display: flex;
    gap: 2px;
  }
  .them .offers {
    flex-direction: column;
  }
  .you .avatar {
    box-shadow:
      0 0 0 2px var(--plate),
      0 0 0 4px var(--gold);
  }
  .place.free .avatar {
    background: #0003;
    outline: 2px dashed var(--felt-us);
    box-shadow: none;
  }
  .them.free .avatar {
    outline-color: var(--felt-them);
  }
  .free omi-bot-face {
    opacity: 0.55;
  }
  .offers .icon {
    width: max(24px, 1.9em);
    min-height: max(24px, 1.9em);
    border-radius: 50%;
    background: #0005;
    font-size: 0.9em;
  }
  .claim {
    order: 2;
    max-width: 11em;
    min-height: 28px;
    padding: 1px 0.5em;
    font-size: 0.72em;
    line-height: 1.2;
    overflow-wrap: anywhere;
  }
  @media (min-width: 560px) and (min-height: 600px) {
    .seats {
      grid-template-columns: 30% 40% 30%;
      row-gap: 0.8em;
      font-size: min(1.15em, 2.4vw);
    }
  }
`;
