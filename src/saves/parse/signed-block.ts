// Reads the signed JSON at the end of our own saves, which the file heads "Record".
import * as v from 'valibot';
import { LEVELS } from '../../bots/levels.ts';
import { isSigned } from '../../deal/signature.ts';
import { ruleNamed } from '../../rules/parse-rule-text.ts';
import { parseRules } from '../../rules/parse-rules.ts';
import type { Rules } from '../../rules/rules.ts';
import { roundResultSchema, seatSchema } from '../../table/api/score-schema.ts';
import { TIMERS } from '../../table/api/settings.ts';
import { signingInput } from '../format/canonical-json.ts';
import { refuse } from '../format/errors.ts';
import { BLOCK_VERSION, MAX_TOKENS } from '../format/limits.ts';
import type { TextLine } from './decode-text.ts';
import * as shape from '../format/schema.ts';

const withSignature = v.looseObject({
  key: v.string(),
  signature: v.string(),
  rules: v.optional(v.unknown()),
});

const SCHEMA = v.object({
  version: v.picklist([1, BLOCK_VERSION]),
  target: shape.count,
  level: v.picklist(LEVELS),
  timer: v.picklist(TIMERS),
  hints: v.boolean(),
  player: v.string(),
  names: shape.names,
  south: seatSchema,
  played: shape.count,
  tokens: shape.pair,
  carry: v.pipe(shape.count, v.maxValue(MAX_TOKENS)),
  caller: seatSchema,
  rounds: v.array(
    v.object({
      ...roundResultSchema.entries,
      actions: v.optional(v.string()),
      seeds: v.optional(v.pipe(v.array(v.string()), v.maxLength(4))),
    }),
  ),
  key: v.string(),
});

export type SignedBlock = v.InferOutput<typeof SCHEMA> & { readonly rules: Rules };

const mapKeys = (value: unknown, rename: (key: string) => string): unknown =>
  value && typeof value === 'object' && !Array.isArray(value)
    ? Object.fromEntries(Object.entries(value).map(([key, inner]) => [rename(key), inner]))
    : value;

const lowerKeys = (_key: string, value: unknown): unknown => mapKeys(value, (key) => key.toLowerCase());

export function checkVersion(version: number, newest: number): void {
  if (version > newest) refuse({ code: 'newer', version });
}

/** The block, once its signature has been checked. */
export function readSignedBlock(lines: readonly TextLine[]): SignedBlock {
  const line = lines[0]?.number ?? 1;
  const unreadable = (): never => refuse({ code: 'unreadable', part: 'record', line });
  let json: { version?: unknown };
  try {
    json = JSON.parse(lines.map(({ text }) => text).join(' '), lowerKeys) as typeof json;
  } catch {
    return unreadable();
  }
  if (typeof json.version === 'number') checkVersion(json.version, BLOCK_VERSION);
  if (!v.is(withSignature, json)) return refuse({ code: 'bad-signature', line });
  const { signature, ...block } = json;
  const { rules, fault } = parseRules(withRuleNames(block.rules));
  const parsed = v.safeParse(SCHEMA, json);
  // A newer release's rule may bring marks that fail the schema, so it is reported first.
  const isNewer = fault !== null && fault.code !== 'malformed';
  if (!isNewer && (fault || !parsed.success)) return unreadable();
  if (!isSigned(block.key, signedText(block) ?? unreadable(), signature))
    refuse({ code: 'bad-signature', line });
  if (isNewer) refuse({ code: 'newer', version: Number(block.version), rule: fault.name });
  return parsed.success ? { ...parsed.output, rules } : unreadable();
}

/** Null if the block is nested so deeply that writing it out overflows the stack. */
function signedText(block: object): string | null {
  try {
    return signingInput(block);
  } catch {
    return null;
  }
}

/** Gives the rules' names back the capitals that `lowerKeys` took. */
const withRuleNames = (rules: unknown): unknown => mapKeys(rules, ruleNamed);
