// This device's part in the shared shuffle: its key, its shuffle, its shares and, at the end, its seed.
import type { DealJobs } from '../dealing/deal-jobs.ts';
import { isAnyoneReady } from '../players/result-reading.ts';
import type { TableSnapshot } from '../players/snapshot.ts';
import type { MoveBody } from '../protocol/schema.ts';
import type { Step, TableState } from '../protocol/state.ts';

/** The move for a step of the deal. `pending` while it is being worked out; a protest if an earlier step was false. */
export function dealMove(
  { notes }: TableSnapshot,
  state: TableState,
  step: Exclude<Step, { kind: 'act' | 'start' | 'score' }>,
  jobs: DealJobs,
): MoveBody | 'pending' {
  const { deal } = state;
  const seed = jobs.seed(deal, step.dealer, notes);
  if (seed === 'pending') return 'pending';
  switch (step.kind) {
    case 'key': {
      const key = jobs.key(deal, step.dealer, seed);
      return key === 'pending' ? key : { kind: 'key', key };
    }
    case 'shuffle': {
      const areKeysSound = jobs.keysAreSound(deal);
      const deck = jobs.deck(deal, seed);
      if (areKeysSound === 'pending' || deck === 'pending') return 'pending';
      return areKeysSound && deck !== 'false-step' ? { kind: 'shuffle', deck } : { kind: 'protest' };
    }
    case 'shares': {
      const shares = isAnyoneReady(state, notes)
        ? jobs.shares(deal, step.half, step.dealer, seed)
        : 'pending';
      if (shares === 'pending') return shares;
      return shares === 'false-step' ? { kind: 'protest' } : { kind: 'shares', shares };
    }
    case 'reveal':
      return { kind: 'reveal', seed };
  }
}

/** Starts the work that this device will soon be asked for, while it is still the others' turn. */
export function workAhead({ me, notes }: TableSnapshot, { deal }: TableState, jobs: DealJobs): void {
  const { dealers } = deal.dealing;
  if (deal.seeds.length === dealers.length && !deal.scored) jobs.falseStep(deal);
  const dealer = dealers.indexOf(me);
  if (dealer < 0 || deal.protest || deal.shares[1].length > 0) return;
  const seed = jobs.seed(deal, dealer, notes);
  if (deal.keys.length <= dealer) jobs.key(deal, dealer, seed);
  else if (deal.keys.length === dealers.length && deal.decks.length <= dealer) jobs.keysAreSound(deal);
  else if (deal.decks.length === dealers.length) {
    if (deal.shares[0].length <= dealer) jobs.shares(deal, 0, dealer, seed);
    jobs.shares(deal, 1, dealer, seed);
  }
}
