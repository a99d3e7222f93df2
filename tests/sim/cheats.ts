import { fromText, toText } from '../../src/deal/bytes.ts';
import { signerFor } from '../../src/deal/signature.ts';
import { PACK } from '../../src/rules/cards.ts';
import { DEFAULT_SETTINGS } from '../../src/table/api/settings.ts';
import { entryFor } from '../../src/table/protocol/records.ts';
import { scoreRound } from '../../src/table/protocol/score-round.ts';
import { nextStep } from '../../src/table/protocol/state.ts';
import { ROOM } from './phone.ts';

const playing = (phone, card) =>
  phone.force({ kind: 'act', action: { type: 'card', seat: phone.view.seat, card } });
const legalCards = ({ view }) => view.legal.flatMap(({ card }) => card ?? []);

const moveFor = (phone, action) => phone.table.jobs.moveFor(phone.state.deal, action);
const isAsked = ({ view }, wants) => view.turn?.wants === wants && view.turn.seat === view.seat;
const notHeld = ({ view }) => PACK.filter((card) => !view.hand.includes(card));

/** Changes the next result of one kind of job. */
function tamperOnce(phone, job, change) {
  phone.tamper = (name, result) => {
    if (name !== job || !result) return result;
    phone.tamper = (_name, honest) => honest;
    return change(result);
  };
  return true;
}

function swapFirstTwo(text, size) {
  const bytes = [...fromText(text)];
  return toText(
    Uint8Array.from([...bytes.slice(size, 2 * size), ...bytes.slice(0, size), ...bytes.slice(2 * size)]),
  );
}

/** What a seated player with a changed client can try. Each says whether it found the moment to. */
export const CHEATS = {
  revoke(phone) {
    const legal = legalCards(phone);
    const card = legal.length > 0 && phone.view.hand.find((held) => !legal.includes(held));
    return Boolean(card) && playing(phone, card);
  },
  falseCard(phone) {
    const { hand, round } = phone.view;
    const card = PACK.find((each) => !hand.includes(each) && !round.plays.some((play) => play.card === each));
    return legalCards(phone).length > 0 && Boolean(card) && playing(phone, card);
  },
  twoMoves(phone) {
    const { head } = phone.table;
    const moves = phone.view.legal.slice(0, 2).map((action) => moveFor(phone, action));
    return moves.length === 2 && moves.every((move) => phone.force(move, head));
  },
  falseProtest: (phone) => phone.view.legal.length > 0 && phone.force({ kind: 'protest' }),
  stackedDeck: (phone) => tamperOnce(phone, 'shuffle', (deck) => swapFirstTwo(deck, 64)),
  brokenDeck: (phone) => tamperOnce(phone, 'shuffle', () => 'AAAA'),
  falseShares: (phone) =>
    tamperOnce(phone, 'share', (shares) => shares.map((given) => given && swapFirstTwo(given, 32))),
  falseEscrow: (phone) => tamperOnce(phone, 'makeKey', (key) => ({ ...key, boxes: key.boxes.toReversed() })),
  /** Scores the round as if another player had tampered with the deal. */
  falseScore(phone) {
    const { state } = phone;
    if (!state || nextStep(state).kind !== 'score') return false;
    const falseStep = state.deal.keys.findIndex(({ by }) => by !== phone.key);
    const standing = scoreRound(state, falseStep);
    return Boolean(standing) && phone.force({ kind: 'score', falseStep, tokens: standing.match.tokens });
  },
  /** Deals again as if everyone else were away, so as to hold all four hands. */
  dealAlone(phone) {
    const { seats } = phone.state ?? {};
    const guests = [0, 1, 2, 3].filter((seat) => seats?.[seat] && seats[seat] !== phone.key);
    return guests.length > 0 && phone.force({ kind: 'start', seats, guests, setup: null });
  },
};

/** Gives or puts away `cards`, and lets `change` spoil the boxes. */
function moveFaceDown(phone, type, cards, change = (boxes) => boxes) {
  if (!isAsked(phone, type) || !phone.state.deal.round.court) return false;
  const move = moveFor(phone, { type, seat: phone.view.seat, cards });
  return phone.force({ ...move, sealed: change(move.sealed) });
}

/** The same as `CHEATS`, at the steps of the courts and the redeal. */
export const COURT_CHEATS = {
  falseGift: (phone) => moveFaceDown(phone, 'give', notHeld(phone).slice(0, 2)),
  oneCardGivenTwice: (phone) => moveFaceDown(phone, 'give', [phone.view.hand[0], phone.view.hand[0]]),
  emptyGift: (phone) => moveFaceDown(phone, 'give', phone.view.hand.slice(0, 2), () => undefined),
  /** True boxes for some readers, and a spoilt one for the last. */
  unevenGift: (phone) =>
    moveFaceDown(phone, 'give', phone.view.hand.slice(0, 2), (boxes) => [...boxes.slice(0, -1), 'AAAA']),
  falseDiscard: (phone) => moveFaceDown(phone, 'discard', notHeld(phone).slice(0, 2)),
  playDiscarded(phone) {
    const card = phone.view.round.court?.discarded?.cards?.[0];
    return Boolean(card) && isAsked(phone, 'card') && playing(phone, card);
  },
  /** As a declarer, plays a card that was neither dealt nor passed to them. */
  neverPassed: (phone) => phone.view.round.court?.seat === phone.view.seat && CHEATS.falseCard(phone),
  falseRedeal(phone) {
    const { legal, round, seat } = phone.view;
    const holdsTrumps = round.offer?.kind === 'redeal' && legal.length === 1;
    return holdsTrumps && phone.force({ kind: 'act', action: { type: 'redeal', seat } });
  },
  falseConfirm(phone) {
    const { hand, round, seat } = phone.view;
    const noTrumps = hand.some((card) => card[1] === round.trump);
    return (
      isAsked(phone, 'confirm') && phone.force({ kind: 'act', action: { type: 'confirm', seat, noTrumps } })
    );
  },
};

/** What anyone who has the link can do to the map. */
export const VANDALISM = {
  deleteAll: ({ map }) => map.clear(),
  overwriteAll({ map }) {
    map.doc.transact(() =>
      [...map.keys()].forEach((key, index) => map.set(key, index % 2 ? 'junk' : { index })),
    );
  },
  junk({ map, world }) {
    const values = [
      null,
      7,
      [],
      {},
      '',
      '{',
      'x'.repeat(86) + 'null',
      'x'.repeat(100_000),
      new Uint8Array(9),
    ];
    for (const value of values) map.set(`${Math.floor(world.random() * 9)}/card/${world.random()}`, value);
  },
  /** A well-formed move in the name of the player whose turn it is, under the vandal's own signature. */
  forge(phone) {
    const { head } = phone.table;
    const { turn } = phone.view;
    const victim = turn && head.state.seats[turn.seat];
    if (!victim) return;
    const signer = { key: victim, sign: phone.table.signer.sign };
    const { key, text } = entryFor(ROOM, signer, {
      round: head.state.serial,
      parent: head.hash,
      body: { kind: 'protest' },
    });
    phone.map.set(key, text);
  },
  replay({ map }) {
    for (const [key, text] of [...map].slice(-20)) map.set(key.replace(/^\d+/, '99'), text);
  },
  /** A rival match among four invented people, all of whom write in it. */
  rivalMatch({ map, world }) {
    const puppets = [0, 1, 2, 3].map(() =>
      signerFor(Uint8Array.from({ length: 32 }, () => world.random() * 256)),
    );
    const seats = puppets.map(({ key }) => key);
    let parent = null;
    for (let count = 0; count < 12; count++) {
      const setup = parent ? null : { settings: DEFAULT_SETTINGS, from: null };
      const body = { kind: 'start', seats, guests: [], setup };
      const { key, text } = entryFor(ROOM, puppets[count % 4], { round: 1, parent, body });
      map.set(key, text);
      parent = key.slice(-32);
    }
  },
};
