import { html, type TemplateResult } from 'lit';
import { bySeat } from '../../rules/seats.ts';
import type { TableView } from '../../table/view.ts';
import { nameAt } from './players.ts';

export interface Opened {
  readonly number: number;
  readonly tab: 'replay' | 'review';
}

/** Fetches the coach and opens it on one round of the match. */
export function replay(table: TableView, { number, tab }: Opened, close: () => void): TemplateResult {
  import('../coach/omi-replay.ts').catch(close);
  return html`<omi-replay
    .rounds=${table.history}
    .number=${number}
    .names=${bySeat((seat) => nameAt(table, seat))}
    tab=${tab}
    @close=${close}
  ></omi-replay>`;
}
