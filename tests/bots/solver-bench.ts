import { randomOpening } from '../../src/bots/offline/opening.ts';
import { seededRandom } from '../../src/bots/shared/random.ts';
import { members } from '../../src/bots/bitboard/bits.ts';
import { Position } from '../../src/bots/bitboard/position.ts';
import { Solver } from '../../src/bots/solver/solver.ts';
import { plainLeadValues } from './plain-solver.ts';

export function leadValues(solver: Solver, opening: Position): number[] {
  let guess = 4;
  return members(opening.hands[opening.turn]).map(
    (card) => (guess = solver.tricks(new Position().copy(opening).play(card), opening.turn, guess)),
  );
}

/** Mean processor time to value all eight opening leads exactly. No deal is solved twice by one solver. */
export function solverRows(deals = 500) {
  const random = seededRandom(8);
  const openings = Array.from({ length: deals + 50 }, () => randomOpening(random));
  const measure = (solve) => {
    openings.slice(deals).forEach(solve);
    const before = process.cpuUsage();
    const values = openings.slice(0, deals).map(solve);
    const { user, system } = process.cpuUsage(before);
    return { ms: (user + system) / 1000 / deals, values: JSON.stringify(values) };
  };
  const solver = new Solver();
  const ours = measure((opening) => leadValues(solver, opening));
  const plain = measure(({ hands, turn, trump }) => plainLeadValues(hands, turn, trump));
  if (ours.values !== plain.values) throw new Error('The two solvers disagree');
  return [
    {
      what: 'Solver: all eight opening leads',
      unit: 'ms',
      value: ours.ms,
      target: 1.5,
      baseline: plain.ms,
      baselineIs: 'the plain solver',
    },
  ];
}
