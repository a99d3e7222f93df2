import type { TableView } from '../../table/api/view.ts';
import { peoplePresent } from './shared/player-labels.ts';

/** The `data-` attributes of the table are a public interface: tests and other programs read them. */
export function reflect({ dataset }: HTMLElement, view: TableView): void {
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
    tokens: view.match.tokens.join('-'),
  };
  for (const [name, value] of Object.entries(values)) {
    if (value === null) delete dataset[name];
    else if (dataset[name] !== `${value}`) dataset[name] = `${value}`;
  }
}
