import { msg, str } from '@lit/localize';
import { html, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { repeat } from 'lit/directives/repeat.js';
import { trickSize } from '../../../rules/tricks.ts';
import type { TableView } from '../../../table/api/view.ts';
import { cardName } from '../../kit/words.ts';
import type { HouseRulePlay } from '../house-rules/house-rule-play.ts';
import { isYou, nameAt } from '../shared/player-labels.ts';
import { winnerOf } from './trick.ts';
import { trickSentence, trumpSentence, turnSentence } from './turn-text.ts';

type Line = readonly [key: string, text: string];

/** The lines now in the log: the calls during the first trick, the last four cards, and whose turn it is. */
function lines(view: TableView, house?: HouseRulePlay): Line[] {
  const { plays, trump } = view.round;
  const size = trickSize(view.round);
  const told = house?.openingLines(view).map((text): Line => [text, text]) ?? [];
  if (trump && plays.length < size) told.push([trump, trumpSentence(view, trump)]);
  for (const [index, play] of [...plays.entries()].slice(-4)) {
    const name = nameAt(view, play.seat);
    const card = cardName(play.card);
    const text = isYou(view, play.seat) ? msg(str`You play ${card}`) : msg(str`${name} plays ${card}`);
    told.push([play.card, text]);
    const winner = (index + 1) % size === 0 ? winnerOf(view, (index + 1) / size - 1) : null;
    if (winner === null) continue;
    told.push([`trick ${index}`, house?.brokenCourtSentence(view, winner) ?? trickSentence(view, winner)]);
  }
  const turn = house?.stepSentence(view) ?? turnSentence(view);
  return view.phase === 'result' || view.phase === 'over' ? told : [...told, [turn + plays.length, turn]];
}

/**
 * A hidden log of the play. Screen readers speak each line as it is added, and the keys keep old lines in place
 * so that they are not spoken twice.
 * `repeat` leaves a comment node behind for each line that it removes, so `keyed` rebuilds the log each round.
 */
export const screenReaderLog = (view: TableView, house?: HouseRulePlay): TemplateResult =>
  html`<div class="unseen" role="log">
    ${keyed(
      view.number,
      repeat(
        view.phase === 'lobby' ? [] : lines(view, house),
        ([key]) => key,
        ([, text]) => html`<p>${text}</p>`,
      ),
    )}
  </div>`;
