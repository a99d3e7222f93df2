import * as v from 'valibot';
import { LEVELS } from '../../bots/levels.ts';
import { isSigned } from '../../deal/signature.ts';
import { PRESETS, RULE_CHOICES, RULE_NAMES, type Rules } from '../../rules/rules.ts';
import { TIMERS } from '../../table/api/settings.ts';
import { signingInput } from '../format/canonical-json.ts';
import { refuse } from '../format/errors.ts';
import { MAX_TOKENS, SAVE_VERSION } from '../format/limits.ts';
import type { TextLine } from './decode-text.ts';
import * as shape from '../format/schema.ts';

/** A rule that did not exist when the file was written is played as in Payas Omi. */
const rules = v.pipe(
  v.record(v.string(), v.unknown()),
  v.transform(
    (given) =>
      Object.fromEntries(
        RULE_NAMES.map((name) => [name, given[name.toLowerCase()] ?? PRESETS.payas[name]]),
      ) as Rules,
  ),
  v.check((given) =>
    RULE_NAMES.every((name) => (RULE_CHOICES[name] as readonly unknown[]).includes(given[name])),
  ),
);

const sealed = v.looseObject({ key: v.string(), signature: v.string() });

const recordShape = v.object({
  version: v.literal(SAVE_VERSION),
  rules,
  target: shape.count,
  level: v.picklist(LEVELS),
  timer: v.picklist(TIMERS),
  hints: v.boolean(),
  player: v.string(),
  names: shape.names,
  south: shape.seat,
  played: shape.count,
  tokens: shape.pair,
  carry: v.pipe(shape.count, v.maxValue(MAX_TOKENS)),
  caller: shape.seat,
  rounds: v.array(
    v.object({
      ...shape.result,
      actions: v.optional(v.string()),
      seeds: v.optional(v.pipe(v.array(v.string()), v.maxLength(4))),
    }),
  ),
  key: v.string(),
});

export type SignedBlock = v.InferOutput<typeof recordShape>;

const lowerKeys = (_key: string, value: unknown): unknown =>
  value && typeof value === 'object' && !Array.isArray(value)
    ? Object.fromEntries(Object.entries(value).map(([key, inner]) => [key.toLowerCase(), inner]))
    : value;

export function checkVersion(version: unknown): void {
  if (Number(version) > SAVE_VERSION) refuse({ code: 'newer', version: Number(version) });
}

/** The record, once its signature has been checked. */
export function readSignedRecord(lines: readonly TextLine[]): SignedBlock {
  const line = lines[0]?.number ?? 1;
  const unreadable = (): never => refuse({ code: 'unreadable', part: 'record', line });
  let json: { version?: unknown };
  try {
    json = JSON.parse(lines.map(({ text }) => text).join(' '), lowerKeys) as typeof json;
  } catch {
    return unreadable();
  }
  if (typeof json.version === 'number') checkVersion(json.version);
  const parsed = v.safeParse(recordShape, json);
  if (!v.is(sealed, json)) return refuse({ code: 'bad-signature', line });
  if (!parsed.success) return unreadable();
  const { signature, ...record } = json;
  return isSigned(record.key, signingInput(record), signature)
    ? parsed.output
    : refuse({ code: 'bad-signature', line });
}
