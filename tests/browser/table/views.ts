// Made-up views of a table, for showing any of its screens without playing up to it. See stage.ts.
import { NO_NETWORK, type RoomView } from '../../../src/room/types.ts';
import type { Card } from '../../../src/rules/cards.ts';
import { freshScore, type Match, settle } from '../../../src/rules/match.ts';
import { act, type Action, newRound, nextTurn } from '../../../src/rules/round.ts';
import { PRESETS, type Rules } from '../../../src/rules/rules.ts';
import { legalActions, offerAnswers, seatView } from '../../../src/rules/seat-view.ts';
import { bySeat, type Seat } from '../../../src/rules/seats.ts';
import { DEFAULT_SETTINGS } from '../../../src/table/api/settings.ts';
import type { ConnectionState, SeatInfo, TableView, Wait } from '../../../src/table/api/view.ts';

const deal = (...hands: string[]) => bySeat((seat) => hands[seat]!.split(' ') as Card[]);
const EVEN = deal(
  'KH 9S AH JD QC TH 7C AS',
  'QH KS 8D 9C 7H TS AD 8C',
  '9H QS KD AC 8S 7D TC JS',
  'JH 7S QD KC 8H TD 9D JC',
);
const suitEach = (suits: string) =>
  deal(...[...suits].map((suit) => [...'AKQJT987'].map((rank) => rank + suit).join(' ')));
const SWEEP = suitEach('SHDC');
const SWEEP_BY_3 = suitEach('HDCS');

export const person = (name: string, link: ConnectionState) => ({ id: `${name} ${link}`, name, link });
export const place = (more: Partial<SeatInfo> = {}): SeatInfo => ({
  person: null,
  covered: false,
  heldBy: null,
  reading: false,
  next: null,
  offers: [],
  ...more,
});
const ME = place({ person: person('Thirunavukka', 'self') });
const FRIENDS = [
  ME,
  place({ person: person('Wickramasena', 'direct') }),
  place({ person: person('මල්ෂානි පෙරේරා', 'relayed') }),
  place({ heldBy: 0 }),
] as const;

/** A solo table for seat 0, after `moves` actions in which everyone took their first legal one. */
export function solo(
  moves: number,
  { rules = PRESETS.payas, hands = EVEN, caller = 0 as Seat, rounds = 0 } = {},
): RoomView {
  let match: Match = { ...freshScore(caller), rules, target: 10 };
  const history: TableView['history'][number][] = [];
  const play = (count: number) => {
    let round = newRound(match.caller);
    const actions: Action[] = [];
    for (let turn; actions.length < count && (turn = nextTurn(rules, round));) {
      const action = legalActions(seatView(match, round, turn.seat, hands[turn.seat]))[0]!;
      const outcome = act(rules, round, action);
      if (!outcome.ok) throw new Error(outcome.reason);
      actions.push(action);
      round = outcome.round;
    }
    if (nextTurn(rules, round)) return round;
    match = settle(match, round);
    const open = { rules, caller: round.caller, hands, actions };
    history.push({ result: match.results.at(-1)!, open, seeds: [], fault: null, seat: 0 });
    return round;
  };
  while (history.length < rounds) play(Infinity);
  const round = play(moves);
  const turn = nextTurn(rules, round);
  const own = seatView(match, round, 0, hands[0]);
  const settings = { ...DEFAULT_SETTINGS, rules };
  const table: TableView = {
    phase: !turn ? 'result' : round.trump ? 'play' : 'trump',
    seat: 0,
    host: 0,
    places: [ME, place({ heldBy: 0 }), place({ heldBy: 0 }), place({ heldBy: 0 })],
    watchers: [],
    asking: null,
    settings,
    nextSettings: settings,
    match,
    matchId: 'match',
    number: rounds + 1,
    round: own.round,
    turn,
    hand: own.hand,
    legal: round.offer ? offerAnswers(own) : legalActions(own),
    hintView: turn?.seat === 0 ? own : null,
    turnTimer: null,
    awaited: false,
    history,
    hintsAllowed: true,
    unreceived: 0,
    cutOff: false,
    unreached: false,
    mustUpdate: false,
    catchingUp: false,
    offers: ['configure', 'leave'],
    wait: null,
    moves: [],
    players: [],
    chat: [],
    notices: [],
  };
  return { table, connection: NO_NETWORK, saving: true, displaced: false, curtain: null };
}

export const changed = (view: RoomView, table: Partial<TableView>): RoomView => ({
  ...view,
  table: { ...view.table, ...table },
});

export function shared(
  view: RoomView,
  table: Partial<TableView> = {},
  connection: Partial<RoomView['connection']> = {},
): RoomView {
  return {
    ...changed(view, { places: FRIENDS, hintView: null, ...table }),
    connection: { ...view.connection, shared: true, signalling: 'up', relay: 'up', peers: 1, ...connection },
  };
}

const house = (rules: Partial<Rules>) => ({ ...PRESETS.traditional, ...rules });
const seconds = (count: number) => ({ from: Date.now(), until: Date.now() + count * 1000 });
/** Three cards of the first trick are down, and seat 0 must follow with a spade. */
export const following = () => solo(4, { caller: 1 });
const away = (more: Partial<SeatInfo> = {}) =>
  [ME, place({ person: person('Nuwan', 'away'), ...more }), FRIENDS[2], FRIENDS[3]] as const;
const waiting = (stage: Wait['stage']) =>
  shared(solo(2), {
    places: away(),
    offers:
      stage === 'too-few'
        ? ['new-room']
        : ['countdown', 'waiting', 'ask'].includes(stage)
          ? ['carry-on']
          : [],
    wait: { seat: 1, stage, countdown: stage === 'countdown' || stage === 'waiting' ? seconds(10) : null },
  });
const watcher = {
  seat: null,
  hand: [],
  legal: [],
  offers: [],
  hintsAllowed: false,
  places: [
    place({ person: person('Amaya', 'direct'), offers: ['claim'] }),
    FRIENDS[1],
    FRIENDS[2],
    place({ offers: ['sit'] }),
  ],
} as const;

export const lobby = (table: Partial<TableView> = {}, connection = {}) =>
  shared(
    solo(0),
    {
      phase: 'lobby',
      turn: null,
      hand: [],
      legal: [],
      offers: ['start', 'configure', 'leave'],
      places: [
        ME,
        place({ person: person('Wickramasena', 'away'), offers: ['swap', 'free'] }),
        { ...FRIENDS[2], offers: ['swap'] },
        place({ offers: ['sit'] }),
      ],
      ...table,
    },
    connection,
  );

/** Three people share the device. */
const oneDevice = (view: RoomView, curtain: RoomView['curtain'] = null): RoomView => ({
  ...changed(view, {
    places: bySeat((seat) =>
      place({ person: seat < 3 ? person(['Thirunavukka', 'Wickramasena', 'Amaya'][seat]!, 'self') : null }),
    ),
    ...(curtain && { hand: [], legal: [], hintView: null }),
  }),
  connection: solo(0).connection,
  curtain,
});

/** A view for each screen of the table. They are functions because some hold a countdown that starts now. */
export const VIEWS = {
  lobby: () => lobby({ watchers: [person('Kavi', 'direct')] }),
  savedScore: () =>
    lobby({
      match: { ...solo(0).table.match, number: 8, tokens: [6, 4] },
      offers: ['start', 'configure', 'discard-score'],
    }),
  fullLobby: () =>
    lobby({
      ...watcher,
      places: bySeat((seat) =>
        place({
          person: person(['Amaya', 'Wickramasena', 'Nuwan', 'Thirunavukka'][seat]!, seat ? 'direct' : 'away'),
          offers: ['claim'],
        }),
      ),
    }),
  unreached: () => lobby({ ...watcher, unreached: true }, { signalling: 'down', relay: 'down', peers: 0 }),
  mustUpdate: () => lobby({ mustUpdate: true, offers: ['new-room'] }),
  oneDeviceLobby: () => oneDevice(lobby()),
  curtain: () => oneDevice(following(), { next: 0, mayLift: true }),
  oneDeviceResult: () => oneDevice(solo(Infinity)),
  dealing: () => changed(solo(0), { phase: 'dealing', turn: null, hand: [], legal: [], hintView: null }),
  trump: () => solo(0),
  blind: () => solo(0, { rules: house({ blindTrump: true }) }),
  following,
  taken: () => solo(9, { rounds: 2 }),
  announce: () => solo(25, { rules: house({ announcedKapothi: true }), hands: SWEEP }),
  halfOffer: () => shared(solo(1, { rules: house({ halfCourt: true }), caller: 1 })),
  everyOffer: () =>
    shared(solo(1, { rules: house({ fullCourt: true, redeal: true }), caller: 3, hands: SWEEP_BY_3 })),
  redealOffer: () => shared(solo(1, { rules: house({ redeal: true }), caller: 3 })),
  redealAsked: () => shared(solo(2, { rules: house({ redeal: true }), caller: 0, hands: SWEEP })),
  giving: () => shared(solo(2, { rules: house({ fullCourt: true }), caller: 1 })),
  discarding: () => shared(solo(3, { rules: house({ fullCourt: true }), caller: 3 })),
  sittingOut: () => shared(solo(5, { rules: house({ halfCourt: true }), caller: 1 })),
  courtResult: () => shared(solo(Infinity, { rules: house({ halfCourt: true }), caller: 1 })),
  friends: () => {
    const { round, match, settings } = following().table;
    return shared(following(), {
      turnTimer: seconds(30),
      places: [ME, { ...FRIENDS[1], offers: ['remove'] }, FRIENDS[2], FRIENDS[3]],
      match: { ...match, tokens: [7, 9], carry: 1 },
      settings: { ...settings, rules: { ...settings.rules, blindTrump: true } },
      round: { ...round, blind: { index: 1, card: 'TS' } },
    });
  },
  longNames: () => shared(solo(1, { caller: 1 })),
  countdown: () => waiting('countdown'),
  ask: () => waiting('ask'),
  covering: () => waiting('covering'),
  redeal: () => waiting('redeal'),
  waiting: () => waiting('waiting'),
  tooFew: () => waiting('too-few'),
  join: () => shared(solo(0), { offers: ['join'] }),
  catchingUp: () => shared(following(), { catchingUp: true, legal: [] }),
  outdated: () => shared(solo(2), { places: away({ person: person('Nuwan', 'outdated') }) }),
  cutOff: () =>
    shared(
      solo(2),
      { cutOff: true, unreceived: 1, places: away({ covered: true, heldBy: 0 }) },
      { online: false, signalling: 'down', relay: 'down', peers: 0 },
    ),
  unsaved: () => ({ ...solo(0), saving: false }),
  moving: () => shared(following(), { moves: [{ seat: 1, to: person('Kavi', 'direct'), mayApprove: true }] }),
  watching: () => shared(solo(7), watcher),
  result: () => solo(Infinity, { rounds: 3 }),
  cheat: () => {
    const view = solo(Infinity);
    const last = view.table.history[0]!;
    const fault = { kind: 'revoke', seat: 1, name: 'Wickramasena' } as const;
    const result = { ...last.result, mark: 'forfeit', gained: [1, 0], tokens: [1, 0] } as const;
    return shared(view, { awaited: true, history: [{ ...last, result, fault, open: null, seeds: null }] });
  },
  over: () =>
    changed(solo(Infinity, { rounds: 4, hands: SWEEP }), { phase: 'over', offers: ['rematch', 'lobby'] }),
} satisfies Record<string, () => RoomView>;
