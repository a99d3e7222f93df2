import type { Action } from '../../rules/round.ts';
import type { Deal } from '../protocol/state.ts';

/** Names the offer that is open. The trump is part of it, because a fork can change the trump within a deal. */
const offerIn = ({ dealing, round }: Deal): string | null =>
  round.offer ? `${dealing.id} ${round.trump} ${round.offer.kind}` : null;

/**
 * This player's answer to an offer, kept until their turn comes, so that both defenders can answer at once.
 * It is neither sent nor stored: the first defender learns nothing from it, and a reloaded page asks again.
 */
export class EarlyAnswer {
  private kept: { readonly offer: string | null; readonly action: Action } | null = null;

  keep(deal: Deal, action: Action): void {
    this.kept = { offer: offerIn(deal), action };
  }

  /** The answer to the offer that is open in this deal, if one has been given. */
  to(deal: Deal): Action | null {
    return deal.round.offer && this.kept?.offer === offerIn(deal) ? this.kept.action : null;
  }
}
