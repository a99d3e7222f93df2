import { html, type TemplateResult } from 'lit';
import type { Action } from '../../../rules/round.ts';
import type { Seat } from '../../../rules/seats.ts';
import type { TableView } from '../../../table/api/view.ts';
import type { HouseRulePlay } from '../house-rules/house-rule-play.ts';
import { trickSentence, trumpSentence, turnSentence } from './turn-text.ts';

/** A message for this player alone, such as a hint. It is shown until the turn moves on. */
export interface Remark {
  readonly text: string;
  /** The card or call that the message is about, which is raised while the message shows. */
  readonly action?: Action;
}

function tableSentence(view: TableView, winner: Seat | null, house?: HouseRulePlay): string {
  const { trump, plays } = view.round;
  if (winner !== null) return house?.brokenCourtSentence(view, winner) ?? trickSentence(view, winner);
  const isBeforeLead = trump && plays.length === 0 && view.legal.length === 0;
  return house?.stepSentence(view) ?? (isBeforeLead ? trumpSentence(view, trump) : turnSentence(view));
}

/**
 * The line above the hand: a remark to this player, or else who took the trick on the table, or whose turn
 * it is. Only the remark is a live region, since the screen reader log tells the rest.
 * The text is set with `textContent`, which also clears away whatever a page translator has put there.
 */
export const statusLine = (
  view: TableView,
  remark: string,
  winner: Seat | null,
  house?: HouseRulePlay,
): TemplateResult =>
  html`<p id="status" class="status ${view.legal.length > 0 && winner === null ? 'mine' : ''}">
    <span role="status" .textContent=${remark}></span>
    <span .textContent=${remark ? '' : tableSentence(view, winner, house)}></span>
  </p>`;
