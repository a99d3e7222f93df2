// One player at the table: their face, name and connection, and the backs of the cards that they hold.
import { msg } from '@lit/localize';
import { css, html, nothing, type TemplateResult } from 'lit';
import { isSecondFourDue, sittingOut } from '../../../rules/round.ts';
import { dealerFor } from '../../../rules/rules.ts';
import { partnerOf, type Seat, teamOf } from '../../../rules/seats.ts';
import type { TableView } from '../../../table/api/view.ts';
import '../../cards/card.ts';
import { suitMark } from '../../cards/suits.ts';
import type { HouseRulePlay } from '../house-rules/house-rule-play.ts';
import { avatar, nameTag } from '../shared/avatar.ts';
import { connectionAt, sideAt, teamClass } from '../shared/player-labels.ts';
import { trumpMaker } from './turn-text.ts';

/** How many card backs to draw at a seat. This player's own cards are drawn as the hand instead. */
function cardsHeld({ phase, round, seat: own }: TableView, seat: Seat): number {
  if (seat === own || seat === sittingOut(round)) return 0;
  const dealt = isSecondFourDue(round) ? 8 : 4;
  return dealt - (phase === 'dealing' ? 4 : round.plays.filter((play) => play.seat === seat).length);
}

function seatStatus(view: TableView, seat: Seat): string {
  const { person, covered, reading } = view.places[seat];
  if (!person) return msg('Bot');
  if (covered) return msg('bot playing', { desc: 'A bot plays for this absent person' });
  const link = connectionAt(view, seat);
  return reading && seat !== view.seat
    ? `${link} · ${msg('reading', { desc: 'Still reading the result' })}`
    : link;
}

export function seatPlate(view: TableView, seat: Seat, house?: HouseRulePlay): TemplateResult {
  const { person } = view.places[seat];
  const { caller, trump } = view.round;
  const held = cardsHeld(view, seat);
  const active = view.turn?.seat === seat;
  return html`<div
    class="seat ${sideAt(view, seat)} ${teamClass(view, teamOf(seat))} ${person?.link ?? ''} ${seat === sittingOut(view.round) ? 'resting' : ''}"
    aria-current=${active}
  >
    <div class="face">
      <div class="fan">
        ${Array.from({ length: held }, (_, index) => html`<omi-card style="--index:${index};transform:rotate(${index * 12 - (held - 1) * 6}deg)"></omi-card>`)}
      </div>
      ${avatar(view, seat)} ${trump && seat === trumpMaker(view) ? suitMark(trump) : nothing}
      ${
        active && view.turnTimer
          ? html`<!-- @ts-ignore: lazy-elements.ts defines this element. -->
              <omi-countdown .span=${view.turnTimer}></omi-countdown>`
          : nothing
      }
    </div>
    <div class="plate">
      ${nameTag(view, seat)}
      ${partnerOf(seat) === view.seat ? html`<small class="tag partner">${msg('Partner')}</small>` : nothing}
      ${house?.seatTag(view, seat)}
      <small>${seatStatus(view, seat)}</small>
      ${!view.round.court && seat === dealerFor(view.settings.rules, caller) ? html`<small class="tag">${msg('Dealer')}</small>` : nothing}
    </div>
  </div>`;
}

export const seatStyles = css`
  .seat {
    display: flex;
    align-items: center;
    gap: 0.4em;
    min-width: 0;
    max-width: 100%;
  }
  .seat.them {
    flex-direction: column;
    align-self: center;
    text-align: center;
  }
  .seat.north {
    grid-area: north;
    place-self: start center;
    gap: 0.5em;
    max-width: min(100%, 11em);
    padding: 0.3em 0 0.2em 0.8em;
  }
  .north .face {
    margin: 1.1em 0.5em 0 0;
  }
  .them .face {
    margin-top: 1.1em;
  }
  .seat.west {
    grid-area: west;
  }
  .seat.east {
    grid-area: east;
  }
  .seat.south {
    grid-area: south;
    gap: 0.5em;
    padding-left: 0.6em;
  }
  .face {
    position: relative;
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
    transition: transform var(--motion);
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
    flex-direction: column;
    align-items: flex-start;
    gap: 1px;
    min-width: 0;
    max-width: 100%;
    font-size: 0.8em;
    line-height: 1.2;
    overflow-wrap: anywhere;
  }
  .plate:not(:lang(en)) {
    --name-size: 1.1em;
    font-size: 0.73em;
  }
  .us .plate {
    flex-flow: wrap;
    column-gap: 0.4em;
  }
  .us .plate b {
    width: 100%;
  }
  .south .fan {
    display: none;
  }
  @media (max-width: 659px), (max-height: 480px) {
    .plate b {
      font-size: min(1em, var(--fit) * var(--name-size, 1em));
    }
  }
  @media (min-width: 350px) and (max-aspect-ratio: 1 / 1) {
    .south .plate b {
      --name-size: 1.2em;
    }
  }
  .plate small {
    font-size: 0.86em;
  }
  .them .plate {
    align-items: center;
  }
`;
