// The list of the match's finished rounds, shown with a result and in the Players and rules sheet.
import { html, type TemplateResult } from 'lit';
import { bySeat, type BySeat } from '../../../rules/seats.ts';
import type { TableView } from '../../../table/api/view.ts';
import '../../coach/rounds.ts';
import { labelAt } from './player-labels.ts';

export const seatLabels = (table: TableView): BySeat<string> => bySeat((seat) => labelAt(table, seat));

export const scoreSheet = (table: TableView): TemplateResult =>
  html`<omi-rounds
    .rounds=${table.history}
    .names=${seatLabels(table)}
    .viewer=${table.seat ?? 0}
  ></omi-rounds>`;
