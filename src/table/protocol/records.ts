import * as v from 'valibot';
import { hashOf, orNull } from '../../deal/bytes.ts';
import { isSigned, type Signer } from '../../deal/signature.ts';
import * as shape from './schema.ts';
import type { MoveBody, NoteBody } from './schema.ts';

export const FORMAT = 1;
/** In UTF-16 units. The largest true record, a start with a saved history, is under 24,000. */
export const RECORD_LIMIT = 32_768;
const SIGNATURE_LENGTH = 86;

/** Where a record sits in the Y.Map: `round/kind/hash`, and the signed text there. */
export interface Entry {
  readonly key: string;
  readonly text: string;
}

interface Signed extends Entry {
  readonly hash: string;
  readonly by: string;
  /** Counts the room's rounds across matches. 0 for a note that matters beyond its round. */
  readonly round: number;
}

export interface Move<Body = MoveBody> extends Signed {
  readonly parent: string | null;
  readonly body: Body;
}

export interface Note<Kind = NoteBody['kind']> extends Signed {
  /** Orders notes: the author's clock, moved past every note that they had seen. */
  readonly at: number;
  readonly body: Extract<NoteBody, { kind: Kind }>;
}

const envelope = v.looseObject({ v: v.number(), by: shape.key });
const round = shape.whole(0, 1e9);
const content = v.union([
  v.object({ round, parent: v.nullable(shape.hash), body: shape.move }),
  v.object({ round, at: shape.whole(0, 2 ** 52), body: shape.note }),
]);

export type Content = v.InferOutput<typeof content>;

/** Signs anything that a player sends, for one room only. */
export function signText(room: string, signer: Signer, fields: object): string {
  const json = JSON.stringify({ v: FORMAT, by: signer.key, ...fields });
  return signer.sign(`omi ${room}\n${json}`) + json;
}

export const isSignedText = (room: string, by: string, text: string): boolean =>
  isSigned(by, `omi ${room}\n${text.slice(SIGNATURE_LENGTH)}`, text.slice(0, SIGNATURE_LENGTH));

/** The part of a signed text that every format shares. */
export const envelopeOf = (text: string): v.InferOutput<typeof envelope> | null =>
  text.length > RECORD_LIMIT
    ? null
    : orNull(() => v.parse(envelope, JSON.parse(text.slice(SIGNATURE_LENGTH))));

const keyFor = ({ round, body }: Content, hash: string): string =>
  `${round}/${body.kind === 'act' ? body.action.type : body.kind}/${hash}`;

export function entryFor(room: string, signer: Signer, fields: Content): Entry {
  const text = signText(room, signer, fields);
  return { key: keyFor(fields, hashOf(text)), text };
}

/** Checks size and shape. The signature, which costs far more, is left for when the record is needed. */
export function readRecord(text: string): Move | Note | { readonly newer: true; readonly by: string } | null {
  const fields = envelopeOf(text);
  if (!fields) return null;
  if (fields.v !== FORMAT) return fields.v > FORMAT ? { newer: true, by: fields.by } : null;
  const read = v.safeParse(content, fields, { abortEarly: true });
  if (!read.success) return null;
  const hash = hashOf(text);
  return { ...read.output, key: keyFor(read.output, hash), text, hash, by: fields.by };
}

export const roundOfKey = (key: string): number => parseInt(key, 10);
export const hashOfKey = (key: string): string => key.slice(-32);

const NOTE_KINDS = new Set<string>(shape.note.options.map(({ entries }) => entries.kind.literal));
export const isMoveKey = (key: string): boolean =>
  !NOTE_KINDS.has(key.slice(key.indexOf('/') + 1, key.lastIndexOf('/')));
