import { prove } from '../../deal/seed.ts';
import type { Hold } from '../players/absence.ts';
import type { Duty } from './duties.ts';
import { coverPurpose } from '../protocol/reducer.ts';
import { type TableSnapshot, succession } from '../players/snapshot.ts';
import type { DealJobs } from '../dealing/deal-jobs.ts';
import { isSeen, type TableState } from '../protocol/state.ts';

/** This device's part in passing a seed on: to cover someone who is away or gone, or to move a seat. */
export function* handovers(
  scene: TableSnapshot,
  { deal }: TableState,
  hold: Hold,
  secrets: DealJobs,
): Generator<Duty> {
  const { me, notes, seating } = scene;
  const { id } = deal.dealing;
  if (deal.scored) return;
  const [host] = succession(scene);
  const dealerOwnedBy = (person: string): number => deal.keepers.findIndex(([owner]) => owner === person);

  function* release(dealer: number, to: string): Generator<Duty> {
    const isGiven = notes
      .of('release')
      .some(({ by, body }) => by === me && body.deal === id && body.dealer === dealer && body.to === to);
    const whole = dealerOwnedBy(me) === dealer ? secrets.seed(deal, dealer, notes) : undefined;
    const sealed = isGiven ? undefined : secrets.release(deal, dealer, to, whole ?? null);
    if (sealed) yield { note: { kind: 'release', deal: id, dealer, to, ...sealed } };
  }

  if (hold.heir && 'dealer' in hold.step && isSeen(deal)) {
    const { dealer } = hold.step;
    // Someone who is thought away, wrongly, does not give their own seed up.
    if (dealerOwnedBy(me) !== dealer) yield* release(dealer, hold.heir);
    const seed = deal.keepers[dealer]?.includes(me) ? undefined : secrets.seed(deal, dealer, notes);
    if (seed) yield { move: { kind: 'cover', dealer, to: me, proof: prove(seed, coverPurpose(id, me)) } };
  }
  if (seating.gone.includes(me) && host && dealerOwnedBy(me) >= 0 && isSeen(deal)) {
    yield* release(dealerOwnedBy(me), host);
  }

  for (const { from, to, approved } of seating.claims) {
    const dealer = dealerOwnedBy(from);
    if (!approved || dealer < 0 || deal.seeds.length > 0) continue;
    yield* release(dealer, to);
    const proof = notes
      .of('proof')
      .findLast(({ by, body }) => by === to && body.deal === id && body.dealer === dealer);
    const seed = to === me && !proof ? secrets.seed(deal, dealer, notes) : undefined;
    if (seed) yield { note: { kind: 'proof', deal: id, dealer, proof: prove(seed, coverPurpose(id, me)) } };
    if (proof && host === me) yield { move: { kind: 'cover', dealer, to, proof: proof.body.proof } };
  }
}
