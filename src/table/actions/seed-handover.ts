// This device's part in passing a dealer's seed on: to cover someone who is away or gone, or to move a seat.
import { prove } from '../../deal/seed.ts';
import type { DealJobs } from '../dealing/deal-jobs.ts';
import { succession } from '../players/host.ts';
import { type PendingStep, standInOf } from '../players/pending-step.ts';
import type { TableSnapshot } from '../players/snapshot.ts';
import { coverPurpose } from '../protocol/reducer.ts';
import { isSeen, type TableState } from '../protocol/state.ts';
import type { Duty } from './duty.ts';

export function* seedHandovers(
  snapshot: TableSnapshot,
  { deal }: TableState,
  pending: PendingStep,
  jobs: DealJobs,
): Generator<Duty> {
  const { me, notes, seating } = snapshot;
  const { id } = deal.dealing;
  if (deal.scored) return;
  const [host] = succession(snapshot);
  const dealerOwnedBy = (person: string): number => deal.keepers.findIndex(([owner]) => owner === person);

  /** Gives `to` this player's share of a dealer's seed, or the whole seed if it is their own. */
  function* release(dealer: number, to: string): Generator<Duty> {
    const isGiven = notes
      .of('release')
      .some(({ by, body }) => by === me && body.deal === id && body.dealer === dealer && body.to === to);
    const whole = dealerOwnedBy(me) === dealer ? jobs.seed(deal, dealer, notes) : null;
    const sealed = isGiven || whole === 'pending' ? null : jobs.release(deal, dealer, to, whole);
    if (sealed) yield { note: { kind: 'release', deal: id, dealer, to, ...sealed } };
  }

  /** Null until enough shares of that dealer's seed have been released to this player. */
  function proofOfSeed(dealer: number): string | null {
    const seed = jobs.seed(deal, dealer, notes);
    return seed === 'pending' ? null : prove(seed, coverPurpose(id, me));
  }

  const standIn = standInOf(pending);
  if (standIn && 'dealer' in pending.step && isSeen(deal)) {
    const { dealer } = pending.step;
    // Someone who is wrongly thought to be away does not give their own seed up.
    if (dealerOwnedBy(me) !== dealer) yield* release(dealer, standIn);
    const proof = deal.keepers[dealer]?.includes(me) ? null : proofOfSeed(dealer);
    if (proof) yield { move: { kind: 'cover', dealer, to: me, proof } };
  }
  if (seating.gone.includes(me) && host && dealerOwnedBy(me) >= 0 && isSeen(deal)) {
    yield* release(dealerOwnedBy(me), host);
  }

  for (const { from, to, approved } of seating.claims) {
    const dealer = dealerOwnedBy(from);
    if (!approved || dealer < 0 || deal.seeds.length > 0) continue;
    yield* release(dealer, to);
    const given = notes
      .of('proof')
      .findLast(({ by, body }) => by === to && body.deal === id && body.dealer === dealer);
    const proof = to === me && !given ? proofOfSeed(dealer) : null;
    if (proof) yield { note: { kind: 'proof', deal: id, dealer, proof } };
    if (given && host === me) yield { move: { kind: 'cover', dealer, to, proof: given.body.proof } };
  }
}
