const WORDS = {
  yes: { type: 'announce', yes: true },
  no: { type: 'announce', yes: false },
  half: { type: 'court', kind: 'half' },
  full: { type: 'court', kind: 'full' },
  redeal: { type: 'redeal' },
  none: { type: 'confirm', noTrumps: true },
  some: { type: 'confirm', noTrumps: false },
};

/**
 * Actions in short. `0:S` names trump, `0:?2` picks a blind card, `0:=7H` shows it, and `0:AS` plays.
 * `1:pass-half` passes an offer, `3:give-AS-KS` and `1:discard-7H-8H` move cards, and the rest are in `WORDS`.
 */
export const actionsOf = (text) =>
  text.split(' ').map((word) => {
    const [seat, [what, ...rest]] = [Number(word[0]), word.slice(2).split('-')];
    if (what in WORDS) return { ...WORDS[what], seat };
    if (what === 'pass') return { type: what, seat, kind: rest[0] };
    if (what === 'give' || what === 'discard')
      return { type: what, seat, cards: rest.length > 0 ? rest : null };
    if (what.length === 1) return { type: 'trump', seat, suit: what };
    if (what[0] === '?') return { type: 'blind', seat, index: Number(what[1]) };
    if (what[0] === '=') return { type: 'show', seat, card: what.slice(1) };
    return { type: 'card', seat, card: what };
  });
