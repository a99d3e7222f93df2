import { css, html, type TemplateResult } from 'lit';
import type { Seat } from '../../../rules/seats.ts';
import type { TableView } from '../../../table/api/view.ts';
import { nameAt } from './player-labels.ts';

/** A seat's round picture: a person's initial or a bot's face. A bot shows its initial until faces have loaded. */
export function avatar(view: TableView, seat: Seat): TemplateResult {
  const { person, covered } = view.places[seat];
  const [initial] = nameAt(view, seat);
  return html`<span class="avatar" aria-hidden="true" translate="no">
    ${
      person && !covered
        ? initial
        : html`<!-- @ts-ignore: lazy-elements.ts defines this element. -->
            <omi-bot-face .seat=${seat}>${initial}</omi-bot-face>`
    }
    <!-- @ts-ignore: voice/omi-voice.ts defines this element. -->
    <omi-voice-mark .person=${person?.id}></omi-voice-mark>
  </span>`;
}

/** How many letters fit across the narrowest seat at full size. */
const LETTERS_ACROSS = 9;

/** What to multiply the font size by, where room is short, so that `text` need not be broken or cut off. */
export const fitFactor = (text: string): number => Math.max(0.76, Math.min(1, LETTERS_ACROSS / text.length));

/** A seat's name, with the factor that fits its longest word in `--fit`. */
export function nameTag(view: TableView, seat: Seat): TemplateResult {
  const name = nameAt(view, seat);
  const fit = Math.min(...name.split(' ').map(fitFactor));
  return html`<b id="name-${seat}" translate="no" style="--fit:${fit}">${name}</b>`;
}

/** The picture takes the colour of the team whose class, `us` or `them`, is on an ancestor. */
export const avatarStyles = css`
  .avatar {
    position: relative;
    display: grid;
    flex: none;
    place-items: center;
    width: 2.2em;
    height: 2.2em;
    border-radius: 50%;
    background: var(--felt-us);
    color: var(--plate);
    box-shadow: 0 1px 3px 1px #0008;
    font: 700 1.15em/1 var(--font-display);
  }
  .them .avatar {
    background: var(--felt-them);
  }
  .away .avatar,
  .outdated .avatar {
    background: #aaa;
  }
  .tag {
    padding: 0 0.5em;
    border-radius: 1em;
    background: var(--plate);
  }
  .partner {
    background: var(--felt-us);
    color: var(--plate);
    font-weight: 700;
  }
`;
