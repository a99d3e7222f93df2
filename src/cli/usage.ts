// Reads command-line flags, with a one-line message for each mistake.
import { parseArgs, type ParseArgsConfig } from 'node:util';

/** Bad usage. `omi` prints the message as one line on standard error and exits with status 2. */
export class UsageError extends Error {}

type Flags = NonNullable<ParseArgsConfig['options']>;
const HELP = { help: { type: 'boolean', short: 'h' } } as const;
type Parsed<T extends Flags> = ReturnType<
  typeof parseArgs<{ options: T & typeof HELP; allowPositionals: true }>
>;

/** Reads a subcommand's flags, `--help` among them, and up to `most` other arguments. */
export function parseFlags<const T extends Flags>(args: string[], flags: T, most = 0): Parsed<T> {
  const options = { ...flags, ...HELP };
  const known: Flags = options;
  // The errors of parseArgs span several lines, so find each mistake here before its strict pass can.
  const { tokens, positionals } = parseArgs({ args, options, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value, inlineValue } = token;
    if (!Object.hasOwn(known, name)) throw new UsageError(`unknown flag ${rawName}`);
    if (known[name]?.type === 'boolean') {
      if (value !== undefined) throw new UsageError(`${rawName} takes no value`);
    } else if (value === undefined || (!inlineValue && /^-(?!\d|$)/.test(value))) {
      throw new UsageError(`${rawName} needs a value`);
    } else if (!inlineValue && /^-\d/.test(value)) {
      throw new UsageError(`${rawName} cannot be ${value}`);
    }
  }
  if (positionals.length > most) throw new UsageError(`unexpected argument "${positionals[most]}"`);
  return parseArgs({ args, options, allowPositionals: true });
}

export function wholeNumber(flag: string, text: string, least: number, most: number): number {
  if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
  throw new UsageError(`${flag} must be a whole number from ${least} to ${most}, not "${text}"`);
}

export function oneOf<const T extends string>(flag: string, text: string, choices: readonly T[]): T {
  const choice = choices.find((each) => each === text);
  if (choice !== undefined) return choice;
  throw new UsageError(`${flag} must be one of ${choices.join(', ')}, not "${text}"`);
}
