// What pages tell each other about voice. docs/voice.md describes each field.
import { randomBytes, utf8ToBytes } from '@noble/hashes/utils.js';
import * as v from 'valibot';
import { seal, unseal } from '../../deal/box.ts';
import { fromText, orNull, toText } from '../../deal/bytes.ts';
import { isSigned, type Signer, signerFor } from '../../deal/signature.ts';
import { type Handshake, MOST_CANDIDATES } from '../../net/voice/types.ts';
import { integer, list } from '../../table/api/score-schema.ts';
import { key, text } from '../../table/protocol/schema.ts';

const SIGNATURE_LENGTH = 86;
const LONGEST_MESSAGE = 12_000;
export const MOST_RULINGS = 12;
export const LAST_TURN = 2 ** 31;

const rulingSchema = v.object({
  watcher: key,
  isIn: v.boolean(),
  /** Of two rulings on one watcher, the one with the higher turn holds. */
  turn: integer(1, LAST_TURN),
  /** The watcher's session at the time. A refusal ends that session, and they may ask again with another. */
  session: v.nullable(key),
});

const messageSchema = v.object({
  v: v.literal(1),
  by: key,
  /** The sender's clock, and higher in each message than in the last. */
  at: integer(0, 2 ** 52),
  /** The public half of a key made on joining. Null from someone who is not in voice. */
  session: v.nullable(key),
  microphone: v.picklist(['on', 'muted', 'none']),
  rulings: list(rulingSchema, MOST_RULINGS),
  /** A handshake, encrypted to one session. It holds the sender's network addresses. */
  sealed: v.optional(v.object({ to: key, box: text(1, LONGEST_MESSAGE) })),
});

const handshakeSchema = v.object({
  attempt: integer(1, 2 ** 52),
  description: v.string(),
  candidates: list(v.string(), MOST_CANDIDATES),
});

/** A seated person's word on whether a watcher may be in voice. */
export type Ruling = v.InferOutput<typeof rulingSchema>;
export type VoiceMessage = v.InferOutput<typeof messageSchema>;

/** The opening differs from that of records and beats, so that no signature can serve as both. */
const signedForm = (room: string, json: string): string => `omi-voice ${room}\n${json}`;

export function writeMessage(room: string, signer: Signer, fields: Omit<VoiceMessage, 'v' | 'by'>): string {
  const json = JSON.stringify({ v: 1, by: signer.key, ...fields });
  return signer.sign(signedForm(room, json)) + json;
}

/** Checks size and shape, but not the signature. */
export const readMessage = (signed: string): VoiceMessage | null =>
  orNull(() => v.parse(messageSchema, JSON.parse(signed.slice(SIGNATURE_LENGTH, LONGEST_MESSAGE))));

export const isSignedMessage = (room: string, by: string, signed: string): boolean =>
  isSigned(by, signedForm(room, signed.slice(SIGNATURE_LENGTH)), signed.slice(0, SIGNATURE_LENGTH));

export const sealHandshake = (session: string, handshake: Handshake): string =>
  seal(toText(randomBytes(32)), session, toText(utf8ToBytes(JSON.stringify(handshake))));

/** The key for one stay in voice. A handshake from an earlier stay does not open with it, so cannot be replayed. */
export class SessionKey {
  private readonly secret = randomBytes(32);
  readonly session = signerFor(this.secret).key;

  open(box: string): Handshake | null {
    return orNull(() => {
      const json = new TextDecoder().decode(fromText(unseal(this.secret, box)));
      return v.parse(handshakeSchema, JSON.parse(json));
    });
  }
}
