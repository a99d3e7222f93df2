// A record as text: how one is signed, filed in the Y.Map and read back.
import * as v from 'valibot';
import { hashOf, orNull } from '../../deal/bytes.ts';
import { isSigned, type Signer } from '../../deal/signature.ts';
import { integer } from '../api/score-schema.ts';
import { FEATURES, fitsFormat1, FORMAT } from './formats.ts';
import * as schema from './schema.ts';
import type { MoveBody, NoteBody } from './schema.ts';

/** In UTF-16 units. A start with the longest saved history is under 24,000. */
export const RECORD_LIMIT = 32_768;
const SIGNATURE_LENGTH = 86;

/** A record's place in the Y.Map, `round/kind/hash`, and the signed text there. */
export interface Entry {
  readonly key: string;
  readonly text: string;
}

interface Signed extends Entry {
  readonly hash: string;
  readonly by: string;
  readonly format: number;
  /** Counts the room's rounds across matches. 0 for a note that matters beyond its round. */
  readonly round: number;
}

export interface Move extends Signed {
  readonly parent: string | null;
  /** The page load that signed it. It also keeps two starts from ever having one hash, and so one deal. */
  readonly load?: string;
  /** Written while someone was away, on the side that may go on without asking. It breaks a tie at a fork. */
  readonly quorum?: true;
  /** Written in a lobby, to save time. It commits its author to nothing, so it supports no branch. */
  readonly early?: true;
  readonly body: MoveBody;
}

export type Note<Kind = NoteBody['kind']> = Signed & {
  /** Orders notes: the author's clock, moved past every note that they had seen. */
  readonly at: number;
  readonly body: Extract<NoteBody, { kind: Kind }>;
};

/** A record that bears on the game, but that only a later release can read. */
export interface NewerRecord {
  readonly newer: true;
  readonly by: string;
  readonly text: string;
  /** As a move gives it, unchecked. Undefined for a note. */
  readonly parent: unknown;
  /** The time stamp of a `setup` note. 0 for any other record. */
  readonly setupAt: number;
}

const envelope = v.looseObject({ v: v.number(), by: schema.key, needs: v.optional(v.array(v.string())) });
const round = schema.serial;
const flag = v.optional(v.literal(true));
const content = v.union([
  v.object({
    round,
    parent: v.nullable(schema.hash),
    load: v.optional(schema.loadId),
    quorum: flag,
    early: flag,
    body: schema.move,
  }),
  v.object({ round, at: integer(0, 2 ** 52), body: schema.note }),
]);

export type RecordContent = v.InferOutput<typeof content>;

/** Signs anything that a player sends, for one room only. */
export function signText(room: string, signer: Signer, fields: object): string {
  const json = JSON.stringify({ v: FORMAT, by: signer.key, ...fields });
  return signer.sign(`omi ${room}\n${json}`) + json;
}

export const signedParts = (room: string, text: string): [signed: string, signature: string] => [
  `omi ${room}\n${text.slice(SIGNATURE_LENGTH)}`,
  text.slice(0, SIGNATURE_LENGTH),
];

export const isSignedText = (room: string, by: string, text: string): boolean =>
  isSigned(by, ...signedParts(room, text));

/** The fields of a signed text, of which only those that every format shares are checked. */
export const envelopeOf = (text: string): v.InferOutput<typeof envelope> | null =>
  orNull(() => v.parse(envelope, JSON.parse(text.slice(SIGNATURE_LENGTH, RECORD_LIMIT))));

function keyFor({ round, body }: RecordContent, hash: string): string {
  if (body.kind !== 'act') return `${round}/${body.kind}/${hash}`;
  // `discard` is also a kind of note, and a key alone must show whether its record is a move.
  return `${round}/${body.action.type === 'discard' ? 'put-away' : body.action.type}/${hash}`;
}

export function entryFor(room: string, signer: Signer, fields: RecordContent, format = FORMAT): Entry {
  const text = signText(room, signer, { v: format, ...fields });
  return { key: keyFor(fields, hashOf(text)), text };
}

/** Checks size and shape. The signature, which costs far more, is left for when the record is needed. */
export function readRecord(text: string): Move | Note | NewerRecord | 'too-large' | 'malformed' {
  if (text.length > RECORD_LIMIT) return 'too-large';
  const fields = envelopeOf(text);
  if (!fields) return 'malformed';
  const { v: format, by, needs = [], parent, at } = fields;
  const isSetup = (fields.body as { kind?: unknown } | null | undefined)?.kind === 'setup';
  const newer: NewerRecord = { newer: true, by, text, parent, setupAt: isSetup ? Number(at) || 0 : 0 };
  if (format > FORMAT || (format === FORMAT && needs.some((name) => !FEATURES.includes(name)))) return newer;

  const read = v.safeParse(content, fields, { abortEarly: true });
  if (!read.success) {
    // A move or a setup that cannot be read has a rule or a kind from a later release. Other notes can be missed.
    return format === FORMAT && (parent !== undefined || isSetup) ? newer : 'malformed';
  }
  const isFormat1 = format === 1 && fitsFormat1(read.output.body) && !fields.quorum && !fields.early;
  if (format !== FORMAT && !isFormat1) return 'malformed';
  const hash = hashOf(text);
  return { ...read.output, key: keyFor(read.output, hash), text, hash, by, format };
}

export const roundOfKey = (key: string): number => parseInt(key, 10);
/** A record that is put back gets a new key, with a tag before its hash. This gives the key without it. */
export const plainKey = (key: string): string => key.replace(/\d+\.(?=.{32}$)/, '');
export const taggedKey = (key: string, tag: number): string => `${key.slice(0, -32)}${tag}.${hashOfKey(key)}`;
export const hashOfKey = (key: string): string => key.slice(-32);
export const kindOfKey = (key: string): string => key.slice(key.indexOf('/') + 1, key.lastIndexOf('/'));

const NOTE_KINDS = new Set<string>(schema.note.options.map(({ entries }) => entries.kind.literal));
export const isMoveKey = (key: string): boolean => !NOTE_KINDS.has(kindOfKey(key));
