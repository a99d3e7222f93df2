// One player at the table: their face, name and connection, and the backs of the cards that they hold.
import { msg } from '@lit/localize';
import { css, html, nothing, type TemplateResult } from 'lit';
import { dealerFor } from '../../../rules/rules.ts';
import { type Seat, teamOf } from '../../../rules/seats.ts';
import type { TableView } from '../../../table/api/view.ts';
import '../../cards/card.ts';
import { suitMark } from '../../cards/suits.ts';
import { icon } from '../../kit/icons.ts';
import '../shared/omi-countdown.ts';
import { connectionName, nameAt, sideAt, teamClass } from '../shared/player-labels.ts';

/** How many card backs to draw at a seat. This player's own cards are drawn as the hand instead. */
function cardsHeld({ phase, round, seat: own }: TableView, seat: Seat): number {
  if (seat === own) return 0;
  if (phase === 'dealing') return round.trump || round.blind ? 4 : 0;
  return round.trump ? 8 - round.plays.filter((play) => play.seat === seat).length : 4;
}

function seatStatus(view: TableView, seat: Seat): string {
  const { person, covered, reading } = view.places[seat];
  if (!person) return msg('Bot');
  if (covered) return msg('bot playing', { desc: 'A bot plays for this absent person' });
  const link = connectionName(person.link);
  return reading && seat !== view.seat
    ? `${link} · ${msg('reading', { desc: 'Still reading the result' })}`
    : link;
}

export function seatPlate(view: TableView, seat: Seat): TemplateResult {
  const { person, covered } = view.places[seat];
  const { caller, trump } = view.round;
  const held = cardsHeld(view, seat);
  const active = view.turn?.seat === seat;
  const name = nameAt(view, seat);
  return html`<div
    class="seat ${sideAt(view, seat)} ${teamClass(view, teamOf(seat))} ${person?.link ?? ''}"
    aria-current=${active}
  >
    <div class="face">
      <div class="fan">
        ${Array.from({ length: held }, (_, index) => html`<omi-card style="--index:${index};rotate:${index * 12 - (held - 1) * 6}deg"></omi-card>`)}
      </div>
      <div class="avatar" aria-hidden="true">${person && !covered ? [...name][0] : icon('bot')}</div>
      ${trump && seat === caller ? suitMark(trump) : nothing}
      ${active && view.turnTimer ? html`<omi-countdown .span=${view.turnTimer}></omi-countdown>` : nothing}
    </div>
    <div class="plate">
      <b>${name}</b>
      <small>${seatStatus(view, seat)}</small>
      ${seat === dealerFor(view.settings.rules, caller) ? html`<small class="dealer">${msg('Dealer')}</small>` : nothing}
    </div>
  </div>`;
}

export const seatStyles = css`
  .seat {
    --team: var(--felt-us);
    display: flex;
    align-items: center;
    gap: 0.4em;
    min-width: 0;
    max-width: 100%;
  }
  .seat.them {
    --team: var(--felt-them);
    flex-direction: column;
    align-self: center;
    text-align: center;
  }
  .seat.north {
    grid-area: north;
    gap: 1.1em;
    margin: 1.5em 0 0.2em calc(50% - 1.27em);
  }
  .seat.west {
    grid-area: west;
  }
  .seat.east {
    grid-area: east;
  }
  .seat.south {
    grid-area: south;
    gap: 0.7em;
    margin-left: 0.8em;
  }
  .face,
  .avatar {
    position: relative;
  }
  .avatar {
    display: grid;
    place-items: center;
    width: 2.2em;
    height: 2.2em;
    box-shadow: 0 1px 3px 1px #0008;
    border-radius: 50%;
    background: var(--team);
    color: var(--plate);
    font: 700 1.15em/1 var(--font-display);
  }
  .away .avatar {
    background: #aaa;
  }
  .avatar::after {
    content: '';
    position: absolute;
    inset: 0;
    border-radius: 50%;
    box-shadow:
      0 0 0 2px var(--plate),
      0 0 0 5px var(--gold),
      0 0 1em 0.35em var(--gold);
    opacity: 0;
    transition: opacity var(--motion);
  }
  [aria-current='true'] .avatar::after {
    opacity: 1;
  }
  .fan omi-card {
    position: absolute;
    top: -1.1em;
    left: 0.47em;
    width: 1.6em;
    transform-origin: 50% 105%;
    transition: rotate var(--motion);
    animation: deal var(--motion) calc(var(--index) * var(--motion) / 8) backwards;
  }
  .face > .suit {
    position: absolute;
    right: -0.35em;
    bottom: -0.1em;
    font-size: 1.15em;
  }
  omi-countdown {
    position: absolute;
    bottom: -0.2em;
    left: -0.8em;
  }
  .plate {
    display: flex;
    flex-wrap: wrap;
    column-gap: 0.5em;
    min-width: 0;
    max-width: 100%;
    font-size: 0.8em;
  }
  .plate:not(:lang(en)) {
    font-size: 0.73em;
  }
  .plate b {
    width: 100%;
    overflow-wrap: anywhere;
  }
  .plate small {
    font-size: 0.86em;
  }
  .dealer {
    padding: 0 0.5em;
    border-radius: 1em;
    background: var(--plate);
  }
  .them .plate {
    flex-flow: column;
    align-items: center;
  }
`;
