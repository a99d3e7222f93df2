import type { TableView } from '../../table/api/view.ts';
import { peoplePresent } from './shared/player-labels.ts';

/** Copies the view to the table's `data-` attributes. They are a public interface that other programs read. */
export function setDataAttributes({ dataset }: HTMLElement, view: TableView): void {
  const { round } = view;
  const values = {
    phase: view.phase,
    seat: view.seat ?? 'watching',
    host: view.host,
    caller: round.caller,
    turn: view.turn?.seat ?? null,
    people: peoplePresent(view),
    round: view.number,
    trump: round.trump,
    plays: round.plays.map(({ seat, card }) => `${seat}:${card}`).join(' '),
    court: round.court ? `${round.court.seat}:${round.court.kind}` : null,
    tokens: view.match.tokens.join('-'),
  };
  for (const [name, value] of Object.entries(values)) {
    if (value === null) delete dataset[name];
    else if (dataset[name] !== `${value}`) dataset[name] = `${value}`;
  }
}
