import { type Action, holdsNoTrump } from '../../../rules/round.ts';
import type { TableView } from '../../../table/api/view.ts';
import { sharesDevice } from '../shared/player-labels.ts';

/** Differs from one deal to the next, also when a round is dealt again. */
const dealKey = ({ matchId, number, hand }: TableView): string => `${matchId} ${number} ${hand.join()}`;

/**
 * A full court and a redeal are two offers, one after the other, about the same eight cards. So that a defender is
 * asked only once, the page asks both together and keeps the second answer until that offer opens. In pass and play
 * it does not, as the device changes hands in between.
 */
const isAskedBoth = (view: TableView): boolean =>
  view.round.offer?.kind === 'full' && view.settings.rules.redeal && !sharesDevice(view);

/** A defender's answers to the offers of a court and of a redeal. */
export class OfferAnswers {
  private kept: { readonly deal: string; readonly type: Action['type'] } | null = null;

  /** The answers to show as buttons. Pass is first, so that a keyboard's focus lands on the harmless one. */
  choices(view: TableView): Action[] {
    const { legal, round, hand } = view;
    const pass = legal.find(({ type }) => type === 'pass');
    if (!pass || this.due(view)) return [];
    const redeal: Action[] =
      isAskedBoth(view) && holdsNoTrump(round, hand) ? [{ type: 'redeal', seat: pass.seat }] : [];
    return [pass, ...legal.filter((action) => action !== pass), ...redeal];
  }

  /** Takes one of the `choices`, and returns the action to send now. */
  choose(view: TableView, choice: Action): Action {
    if (!isAskedBoth(view) || choice.type === 'court') return choice;
    this.kept = { deal: dealKey(view), type: choice.type };
    return { type: 'pass', seat: choice.seat, kind: 'full' };
  }

  /** The kept answer, once its offer has opened. */
  due(view: TableView): Action | undefined {
    const { kept } = this;
    if (view.round.offer?.kind !== 'redeal' || kept?.deal !== dealKey(view)) return undefined;
    return view.legal.find(({ type }) => type === kept.type);
  }

  forget(): void {
    this.kept = null;
  }
}
