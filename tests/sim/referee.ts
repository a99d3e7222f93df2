// Watches every simulated phone from outside, and lists each promise that an honest one breaks.
import { ancestry, divergence, isComparable } from '../../src/table/log/move-tree.ts';
import { sortedJson } from '../../src/table/protocol/sorted-json.ts';
import { isSeen, peopleIn } from '../../src/table/protocol/state.ts';
import { recapOf } from '../../src/table/trimming/recap.ts';

/** How long a majority must have had a card on their screens together. */
const SEEN_MS = 3000;

const actionsOf = (nodes) =>
  nodes.flatMap(({ move, state }) =>
    move?.body.kind === 'act' ? state.deal.dealing.id + JSON.stringify(move.body.action) : [],
  );

/** The cards that a seat had to play with, from its deal and any that it was given or put away. */
function cardsOf({ hands, actions }, seat) {
  const moved = (type, by) =>
    actions.find((action) => action.type === type && action.seat === by)?.cards ?? [];
  const dealt = hands[seat].slice(
    0,
    actions.some(({ type, kind }) => type === 'court' && kind === 'half') ? 4 : 8,
  );
  return [...dealt, ...moved('give', seat ^ 2)].filter((card) => !moved('discard', seat).includes(card));
}

export class Referee {
  faults = new Set();
  /** The calls and cards that a majority has seen. */
  seen = new Set();
  /** For each latest action of a majority's screens, since when it has been so. */
  sightings = new Map();

  constructor(room) {
    this.room = room;
    room.onView = (phone, view, before) => phone.isCheat || this.checkView(phone, view, before);
    room.onWrite = (phone, body) => this.checkWrite(phone, body);
    room.world.every(1000, () => this.noteWhatMostSee());
  }

  fail(phone, what) {
    this.faults.add(`${phone.name}: ${what}`);
    this.firstAt ??= this.room.world.now;
  }

  wasPressed(names, since = 0, by = null) {
    return this.room.presses.some(
      ({ name, at, phone }) => names.includes(name) && at >= since && (by ?? phone) === phone,
    );
  }

  noteWhatMostSee() {
    const { open, world } = this.room;
    const viewers = new Map();
    for (const { page, frozen, isCheat, key, hasLostRecords } of open) {
      const { deal, seats } = page.shown?.head?.state ?? {};
      if (frozen || isCheat || !seats?.includes(key)) continue;
      // Someone alone at a table has nobody to hear from, so a line that their storage lost may come back and win.
      if (hasLostRecords && peopleIn(seats).length === 1) continue;
      for (const { value } of deal.actions) {
        const action = deal.dealing.id + JSON.stringify(value);
        if (!this.seen.has(action))
          viewers.set(action, (viewers.get(action) ?? -peopleIn(seats).length / 2) + 1);
      }
    }
    const byMost = [...viewers].filter(([, beyondHalf]) => beyondHalf > 0);
    this.sightings = new Map(byMost.map(([action]) => [action, this.sightings.get(action) ?? world.now]));
    for (const [action, since] of this.sightings) if (world.now - since >= SEEN_MS) this.seen.add(action);
  }

  checkView(phone, view, before) {
    const { head } = phone.page.shown;
    const { plays } = view.round;
    if (new Set(plays.map(({ card }) => card)).size < plays.length)
      this.fail(phone, 'a card was played twice');
    this.checkAccusation(phone, view.history.at(-1)?.fault?.name);
    const { court } = view.round;
    const isDefender = court && view.seat !== null && (view.seat & 1) === (court.seat & 1);
    if ((court?.given?.cards && !isDefender) || (court?.discarded?.cards && view.seat !== court.seat))
      this.fail(phone, 'a face-down card was shown to the wrong seat');
    if (court?.kind === 'half' && view.hand.length > 4)
      this.fail(phone, 'a half court dealt its second four');
    if (!before) return;

    const isSameGame = head && before.head?.state.game === head.state.game;
    // After a checkpoint is dropped the nodes are new, so the earlier head is looked up again.
    const earlier = phone.table.log.tree.get(before.head?.hash ?? null) ?? before.head;
    const [left, entered] = isSameGame && earlier !== head ? divergence(earlier, head) : [[], []];
    // After a jump to a recap, the rounds before it are known only by the cards that it lists.
    const isInRecap = (node) => {
      if (isComparable(node, entered[0])) return false;
      const { move, state } = node;
      const listed = head.state.played.find(({ dealId }) => dealId === state.deal.dealing.id)?.open;
      const action = move?.body.action;
      return (
        !listed ||
        !action?.card ||
        listed.actions.some(({ seat, card }) => seat === action.seat && card === action.card)
      );
    };
    const [dropped, taken] = [left.filter((node) => !isInRecap(node)), entered].map(actionsOf);
    const takenBack = dropped.filter((action) => !taken.includes(action));
    // Someone who chooses to join another stretch of the game gives up their own, as they would a rival game.
    const hasChosen =
      earlier?.game !== head?.game && this.wasPressed(['join'], this.room.world.now - 10_000, phone);
    if (hasChosen) for (const action of actionsOf(left)) this.seen.delete(action);
    if (takenBack.some((action) => this.seen.has(action)))
      this.fail(phone, 'what a majority had seen was taken back');

    const hadScore =
      before.view.phase === 'lobby' && before.view.seat !== null && before.view.match.number > 1;
    if (
      hadScore &&
      view.match.number === 1 &&
      view.history.length === 0 &&
      head?.state.matchId === head?.state.game &&
      !this.wasPressed(['discard-score', 'join'])
    ) {
      this.fail(phone, 'a saved score was dropped');
    }

    const truths = {
      'taken-back': () => takenBack.length > 0,
      redealt: () => isSameGame && before.head.state.deal.dealing.id !== head.state.deal.dealing.id,
      'no-trumps': () =>
        [...ancestry(head)].some(({ state }) => state.deal.scored && state.deal.round.redeal?.granted),
      removed: () => this.room.removed.has(phone.key),
      'seat-moved': () => this.room.moved.has(phone.key),
      'timed-out': () =>
        [...ancestry(head)].some(({ move }) => move?.by === phone.key && move.body.kind === 'act'),
      'two-moves': ({ name }) => (this.checkAccusation(phone, name), true),
      'newer-format': () => false,
    };
    for (const notice of view.notices) {
      const isNew = !before.view.notices.includes(notice);
      if (isNew && !truths[notice.kind](notice)) this.fail(phone, `a false notice, ${notice.kind}`);
    }
  }

  checkAccusation(phone, name) {
    if (
      name !== undefined &&
      !this.room.phones.some((other) => other.isCheat && [other.name, ''].includes(name))
    ) {
      this.fail(phone, `honest ${name} was named as a cheat`);
    }
  }

  /** Called before a phone signs anything. */
  checkWrite(phone, body) {
    const { room } = this;
    const { state, view } = phone;
    if (body.kind === 'remove') room.removed.add(body.who);
    if (body.kind === 'approve') room.moved.add(body.from);
    if (phone.isCheat || !view || phone.page.shown.head !== phone.table.head) return;
    const people = view.places.flatMap(({ person }) => person ?? []);
    const counted = people.filter(({ id }) => view.phase === 'lobby' || !state?.noShows.includes(id));
    const heard = people.filter(({ id }) => phone.hasHeardLately(id));
    const isMinority = heard.length * 2 < counted.length;

    const isRedeal = body.kind === 'start' && state && !state.deal.scored && isSeen(state.deal);
    if (isMinority && (isRedeal || body.kind === 'remove'))
      this.fail(phone, `fewer than half wrote a ${body.kind}`);

    const owner = body.kind === 'act' && counted.find(({ id }) => id === state.seats[body.action.seat]);
    const isUnasked = !this.wasPressed(['carry-on', 'redeal'], room.sitting.since);
    if (owner && !room.sitting.keys.has(owner.id) && isUnasked) {
      this.fail(phone, 'a bot played, unasked, for someone who has not been here in this sitting');
    }
  }

  /** Checks the scored rounds that these phones show. */
  checkRounds(phones) {
    const shown = phones.map(({ state }) => sortedJson([recapOf(state), state.deal.round]));
    if (new Set(shown).size > 1) this.fail(phones[0], 'devices with one head have different games');
    for (const { round, fault, open } of phones[0].state.lastScored?.played ?? []) {
      if (fault) this.checkAccusation(phones[0], this.room.phones.find(({ key }) => key === fault.by).name);
      else if (!round.court && new Set(round.plays.map(({ card }) => card)).size !== 32)
        this.fail(phones[0], 'a round lacks a card');
      else if (round.plays.some(({ seat, card }) => !cardsOf(open, seat).includes(card))) {
        this.fail(phones[0], 'a card was not dealt');
      }
    }
  }
}
