// Everything that needs this player's secret or heavy arithmetic, asked for once and remembered.
import { type DealKey, type Half, isAlone, type Opener, type Shares } from '../../deal/dealing.ts';
import { openCards, sealCards } from '../../deal/face-down.ts';
import { at } from '../../deal/group.ts';
import type { Jobs, Work } from '../../deal/jobs.ts';
import { pointOf, seedFor } from '../../deal/seed.ts';
import { dealFromSeeds } from '../../deal/true-deal.ts';
import type { Card } from '../../rules/cards.ts';
import type { CardPair, CourtSecrets } from '../../rules/court.ts';
import type { Action } from '../../rules/round.ts';
import type { Seat } from '../../rules/seats.ts';
import type { NoteStore } from '../log/note-store.ts';
import { envelopeFor, seatsToKnow } from '../protocol/face-down.ts';
import type { MoveBody } from '../protocol/schema.ts';
import {
  type Deal,
  dealSteps,
  type FaceDownStep,
  halvesDue,
  transcriptOf,
  valuesOf,
} from '../protocol/state.ts';

/** A job's answer, or `pending` while it is being worked out. */
type JobAnswer<T> = T | 'pending';
/** As `JobAnswer`, or `false-step` if the job cannot be done because another dealer's step was false. */
type CheckedAnswer<T> = JobAnswer<T> | 'false-step';

/** A few rounds' worth of answers. */
const REMEMBERED = 200;

/** Runs jobs in the background, and calls `onDone` whenever an answer that was `pending` is ready. */
export class DealJobs {
  private readonly answers = new Map<string, { value: unknown }>();
  private readonly rebuilt = new Map<string, string>();

  constructor(
    private readonly me: string,
    private readonly secret: Uint8Array,
    private readonly work: Work,
    private readonly onDone: () => void,
  ) {}

  /** A dealer's seed. It is `pending` unless it is this player's own, or enough shares have been released to them. */
  seed({ dealing, keys }: Deal, dealer: number, notes: NoteStore): JobAnswer<string> {
    if (dealing.dealers[dealer] === this.me)
      return this.once(`seed ${dealing.id}`, () => seedFor(this.secret, dealing.id));
    const key = keys[dealer];
    if (!key) return 'pending';
    const releases = notes
      .of('release')
      .filter(({ body }) => body.deal === dealing.id && body.dealer === dealer && body.to === this.me);
    if (!this.rebuilt.has(key.hash) && releases.length > 0) {
      const boxes = releases.map(({ body }) => body);
      const seed = this.ask(`${key.hash} ${boxes.length}`, 'rebuild', () => [
        dealing,
        key.value,
        dealer,
        this.secret,
        boxes,
      ]);
      if (seed !== null && seed !== 'pending') this.rebuilt.set(key.hash, seed);
    }
    return this.rebuilt.get(key.hash) ?? 'pending';
  }

  key({ dealing }: Deal, dealer: number, seed: string): JobAnswer<DealKey> {
    if (isAlone(dealing)) return { point: pointOf(seed) ?? '', proof: '', slope: '', boxes: [] };
    return this.ask(dealing.id, 'makeKey', () => [dealing, dealer, seed]);
  }

  keysAreSound({ dealing, keys }: Deal): JobAnswer<boolean> {
    const holder = dealing.dealers.indexOf(this.me);
    if (holder < 0 || dealing.dealers.length === 1) return true;
    return this.ask(lastHash(keys), 'keysAreSound', () => [dealing, valuesOf(keys), holder, this.secret]);
  }

  deck({ dealing, keys, decks }: Deal, seed: string): CheckedAnswer<string> {
    if (isAlone(dealing)) return '';
    return (
      this.ask(lastHash([...keys, ...decks]), 'shuffle', () => [
        valuesOf(keys),
        decks.at(-1)?.value ?? null,
        seed,
      ]) ?? 'false-step'
    );
  }

  shares({ dealing, decks }: Deal, half: Half, dealer: number, seed: string): CheckedAnswer<Shares> {
    if (isAlone(dealing)) return ['', '', '', ''];
    const deck = at(decks, decks.length - 1);
    return (
      this.ask(`${deck.hash} ${half} ${dealer}`, 'share', () => [dealing, deck.value, half, dealer, seed]) ??
      'false-step'
    );
  }

  /** The cards that a seat has been dealt so far, in order, as far as this device can open them. */
  dealt(deal: Deal, seat: Seat, notes: NoteStore): { cards: readonly Card[]; state: CheckedAnswer<'open'> } {
    const { dealing, decks } = deal;
    const opener = this.opener(deal, seat, notes);
    const cards: Card[] = [];
    for (const half of halvesDue(deal.round)) {
      const shares = deal.shares[half];
      if (!opener || shares.length < dealing.dealers.length) return { cards, state: 'pending' };
      const four =
        'seed' in opener && isAlone(dealing)
          ? this.once(`hands ${opener.seed}`, () => dealFromSeeds([opener.seed]))?.[seat].slice(
              half * 4,
              half * 4 + 4,
            )
          : this.ask(`${lastHash(shares)} ${seat}`, 'open', () => [
              dealing,
              at(decks, decks.length - 1).value,
              half,
              seat,
              valuesOf(shares),
              opener,
            ]);
      if (!four || four === 'pending') return { cards, state: four ?? 'false-step' };
      cards.push(...four);
    }
    return { cards, state: 'open' };
  }

  /** The face-down cards that a seat may know, if this device can open that seat. Cards that were falsely sealed are null. */
  faceDown(deal: Deal, seat: Seat, notes: NoteStore): CourtSecrets {
    const declarer = deal.round.court?.seat;
    const opener = deal.sealed && this.opener(deal, seat, notes);
    if (declarer === undefined || !opener) return {};
    const open = (step: FaceDownStep): CardPair | null | undefined => {
      const sealed = seatsToKnow(step, declarer).includes(seat) ? deal.sealed?.[step] : undefined;
      return (
        sealed &&
        this.once(`face-down ${sealed.hash}`, () =>
          openCards(envelopeFor(deal, step, declarer), sealed.value, opener),
        )
      );
    };
    return { given: open('give'), discarded: open('discard') };
  }

  /** The move for an action, with any face-down cards taken out of it and sealed. */
  moveFor(deal: Deal, action: Action): MoveBody {
    if (!('cards' in action)) return { kind: 'act', action };
    const { cards, type } = action;
    const declarer = deal.round.court?.seat;
    const sealed =
      cards && declarer !== undefined ? sealCards(envelopeFor(deal, type, declarer), this.secret, cards) : [];
    return { kind: 'act', action: { ...action, cards: null }, sealed };
  }

  /**
   * What this player has of a dealer's seed, sealed to `to`: `whole` if given, or else their share.
   * Null if there is nothing to give, or not yet.
   */
  release(
    deal: Deal,
    dealer: number,
    to: string,
    whole: string | null,
  ): { holder: number; box: string } | null {
    const { dealing, keys } = deal;
    const holder = whole ? dealer : dealing.dealers.indexOf(this.me);
    if (holder < 0 || (holder === dealer && !whole) || !keys[dealer]) return null;
    const seed = whole ?? seedFor(this.secret, dealing.id);
    const args = (): Parameters<Jobs['release']> => [valuesOf(keys), dealer, holder, this.secret, seed, to];
    const box = this.ask(`${at(keys, dealer).hash} ${holder} ${to}`, 'release', args);
    return box === null || box === 'pending' ? null : { holder, box };
  }

  /** The first false step of a deal whose seeds are all revealed, or null if there is none. */
  falseStep(deal: Deal): JobAnswer<number | null> {
    if (isAlone(deal.dealing)) return null;
    const steps = dealSteps(deal);
    return this.ask(lastHash(steps), 'audit', () => [deal.dealing, transcriptOf(deal), deal.seeds]);
  }

  private opener(deal: Deal, seat: Seat, notes: NoteStore): Opener | null {
    const seed = this.seed(deal, deal.dealing.holders[seat], notes);
    if (seed !== 'pending') return { seed };
    return deal.dealing.guests[seat] === this.me ? { secret: this.secret } : null;
  }

  private ask<Name extends keyof Jobs>(
    about: string,
    name: Name,
    args: () => Parameters<Jobs[Name]>,
  ): JobAnswer<ReturnType<Jobs[Name]>> {
    const answer = this.slot(`${name} ${about}`, (slot) => {
      void this.work(name, ...args()).then((value) => {
        slot.value = value;
        this.onDone();
      });
    });
    return answer as JobAnswer<ReturnType<Jobs[Name]>>;
  }

  private once<T>(about: string, find: () => T): T {
    return this.slot(about, (slot) => (slot.value = find())) as T;
  }

  private slot(about: string, fill: (slot: { value: unknown }) => void): unknown {
    let slot = this.answers.get(about);
    if (!slot) {
      this.answers.set(about, (slot = { value: 'pending' }));
      fill(slot);
      if (this.answers.size > REMEMBERED) this.answers.delete(this.answers.keys().next().value ?? '');
    }
    return slot.value;
  }
}

/** A move's hash covers every move before it, so it names all the inputs of a job. */
const lastHash = (steps: readonly { readonly hash: string }[]): string => at(steps, steps.length - 1).hash;
