import { PRESETS } from '../../src/rules/rules.ts';
import { actionsOf } from '../rules/notation.ts';

const rules = { ...PRESETS.payas, halfCourt: true, fullCourt: true, redeal: true };
const hands = [
  '7S 8S 9S TS JS QS KS AS',
  'AH KH QH JH TH 9H 7C 8C',
  '7D 8D 9D TD JD QD KD AD',
  '8H 7H 9C TC JC QC KC AC',
].map((hand) => hand.split(' '));
const round = (actions) => ({ rules, caller: 0, hands, actions: actionsOf(actions) });
const heartTricks = [...'AKQJT987'].map((rank) => `1:${rank}H 2:${rank}D 0:${rank}S`).join(' ');

/** West takes North's and South's cards with eight hearts, two of them from East. */
export const FULL_COURT_MADE = round(
  `0:S 1:pass-half 3:pass-half 1:full 3:give-7H-8H 1:discard-7C-8C 1:H ${heartTricks}`,
);
/** East names diamonds, and North trumps the first lead. */
export const HALF_COURT_FAILED = round('0:S 1:pass-half 3:half 3:D 3:8H 0:7S 2:7D');
