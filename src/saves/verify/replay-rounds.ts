// Checks the rounds of a signed save by dealing and playing them again.
import { dealFromSeeds } from '../../deal/true-deal.ts';
import { settle } from '../../rules/match.ts';
import { type OpenRound, replay } from '../../rules/replay.ts';
import { byTeam, seatAfter } from '../../rules/seats.ts';
import { actionWord, playOut } from '../format/action-codec.ts';
import { cellsOf } from '../format/history-columns.ts';
import { rotateSeats } from '../format/rotate-seats.ts';
import { refuse } from '../format/errors.ts';
import type { SignedBlock } from '../parse/signed-block.ts';

/** Deals each round again from its seeds, plays it by the rules, and scores it. */
export function verifyRounds(block: SignedBlock): Map<number, OpenRound> {
  const { rules, target } = block;
  const replays = new Map<number, OpenRound>();
  // The waiting bonus. Null while it is unknown: after an imported round, which may have had other rules.
  let carry: number | null = 0;
  let next = 1;
  for (const { actions, seeds, ...result } of block.rounds) {
    const { number, caller, gained } = result;
    const falseRound = (): never => refuse({ code: 'false-round', round: number });
    if (number !== next) carry = null;
    next = number + 1;
    if (actions === undefined && seeds === undefined) {
      carry = gained[0] + gained[1] > 0 ? 0 : null;
      continue;
    }
    const words = actions?.split(/\s+/) ?? [];
    const hands = rotateSeats(dealFromSeeds(seeds ?? []) ?? falseRound(), block.south);
    const open = playOut({ rules, caller, hands }, (legal, at) =>
      legal.find((one) => actionWord(one) === words[at]),
    );
    if (open?.actions.length !== words.length) return falseRound();
    const round = replay(open).steps.at(-1)!;

    const before = {
      rules,
      target,
      number,
      caller,
      tokens: byTeam((team) => result.tokens[team] - gained[team]),
      results: [],
    };
    const plain = settle({ ...before, carry: 0 }, round);
    const bonus: number =
      carry ?? Math.max(0, result.tokens[0] + result.tokens[1] - plain.tokens[0] - plain.tokens[1]);
    const after = settle({ ...before, carry: bonus }, round);
    const [scored, signed] = [...after.results, result].map((row) =>
      Object.values(cellsOf(row, rules)).join(),
    );
    if (scored !== signed) falseRound();
    if (carry !== null || result.mark !== 'draw') carry = after.carry;
    replays.set(number, open);
  }

  const last = block.rounds.at(-1);
  if (last && last.number >= block.played) {
    const follows = last.number === block.played && block.caller === seatAfter(last.caller);
    const adds = last.tokens.join() === block.tokens.join() && (carry ?? block.carry) === block.carry;
    if (!follows || !adds) refuse({ code: 'false-round', round: last.number });
  }
  return replays;
}
