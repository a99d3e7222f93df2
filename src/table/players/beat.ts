// A beat is the signed message by which a page says that it is open, what it shows, and whom it hears.
import * as v from 'valibot';
import { integer, list } from '../api/score-schema.ts';
import { envelopeOf } from '../protocol/records.ts';
import * as schema from '../protocol/schema.ts';

/** The most pages that one beat lists. */
export const MOST_HEARD = 24;

/** The characters in one link of a hash chain: 96 bits. */
export const LINK_LENGTH = 16;

/** The first character of each kind of message on the wire. */
export const WIRE_MARK = { beat: '0', passedOn: '1', pulse: '2' } as const;

/** How a beat came: over WebRTC, or through the server's relay. */
export type BeatPath = 'direct' | 'relayed';

const beatSchema = v.object({
  /** The newest format that the sender reads. */
  v: v.number(),
  by: schema.key,
  /** The id of the sender's page load. With `count`, it keeps an old beat from being played back. */
  life: schema.loadId,
  count: integer(0, 2 ** 52),
  head: v.nullable(schema.hash),
  /** Ids of the page loads from which the sender has lately had a beat. */
  hears: list(schema.loadId, MOST_HEARD),
  /** Those of `hears` whose beats came without another player passing them on. */
  near: list(schema.loadId, MOST_HEARD),
  /** The game that the sender shows, or null for the room's first lobby. Format-1 pages do not say. */
  game: v.optional(v.nullable(schema.hash)),
  /** Short ids of the players whom the sender knows to have dropped out of this sitting. */
  dropped: v.optional(list(schema.text(8), 3)),
  /** The sender's page is too old for the match. */
  outdated: v.optional(v.literal(true)),
  /** The end of the hash chain from which the pulses after this beat come. Format-1 pages send no pulses. */
  chain: v.optional(schema.text(LINK_LENGTH)),
  /** Those of `near` whose beats came only through the relay. */
  far: v.optional(list(schema.loadId, MOST_HEARD)),
  /** A checksum of which updates the sender's document holds. */
  has: v.optional(v.number()),
  /** The sender is not connected to a relay. */
  noRelay: v.optional(v.literal(true)),
});

export type Beat = v.InferOutput<typeof beatSchema>;

/** Checks the shape of a signed beat, but not its signature. */
export function readBeat(text: string): Beat | null {
  const read = v.safeParse(beatSchema, envelopeOf(text));
  return read.success ? read.output : null;
}
