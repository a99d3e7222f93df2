import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { matchWinner } from '../rules/match.ts';
import { type OpenRound, replay } from '../rules/replay.ts';
import { presetOf } from '../rules/rules.ts';
import { compass } from '../saves/format/rotate-seats.ts';
import { MAX_BYTES, MAX_MEGABYTES } from '../saves/format/limits.ts';
import { replayFragment } from '../saves/replay-link.ts';
import { readSave } from '../saves/read-save.ts';
import type { Save } from '../saves/format/types.ts';
import { ASSUMPTIONS, explain } from './inspect-words.ts';
import { parseFlags, UsageError } from './usage.ts';

const HELP = `Usage: omi inspect FILE

Reads and checks a save of Omi or Payas Omi, up to ${MAX_MEGABYTES} MB, and prints it as JSON,
with the saving player's team first. If it cannot, it names the cause and exits 1.`;

const FILE_ERRORS: Readonly<Record<string, string>> = {
  ENOENT: 'no such file',
  EISDIR: 'a folder, not a file',
  EACCES: 'no permission to read it',
};

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseFlags(args, {}, 1);
  const [file] = positionals;
  if (values.help) {
    console.log(HELP);
    return 0;
  }
  if (!file) throw new UsageError('inspect needs the FILE to read');
  const fail = (cause: string): number => {
    console.error(`omi: ${file}: ${cause}`);
    return 1;
  };

  let bytes: Uint8Array;
  try {
    // One byte over the limit is enough to know that a file is too large.
    bytes = await buffer(createReadStream(file, { end: MAX_BYTES }));
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    return fail(FILE_ERRORS[code] ?? message);
  }
  const reading = readSave(bytes);
  if (!reading.ok) return fail(explain(reading.fault));
  console.log(JSON.stringify(report(reading.save)));
  return 0;
}

function courtIn(open: OpenRound): object {
  const court = replay(open).steps.at(-1)?.court;
  return court ? { court: { kind: court.kind, declarer: compass(open.rules)[court.seat] } } : {};
}

function report({ settings, score, replays, signedBy, doubts }: Save): object {
  const { rules, target } = settings;
  const winner = matchWinner({ tokens: score.tokens, target });
  return {
    tokens: score.tokens,
    target,
    carry: score.carry,
    played: score.number - 1,
    nextCaller: compass(rules)[score.caller],
    winner: winner === null ? null : ['us', 'them'][winner],
    preset: presetOf(rules),
    rules,
    signedBy,
    rounds: score.results.map(({ number, trump, caller, tricks, gained, tokens, mark }) => {
      const open = replays.get(number);
      return {
        number,
        trump,
        caller: compass(rules)[caller],
        tricks,
        gained,
        tokens,
        mark,
        ...(open && courtIn(open)),
        checked: !!open,
        replay: open ? replayFragment({ open, seat: 0 }) : null,
      };
    }),
    warnings: doubts.map((doubt) => ASSUMPTIONS[doubt]),
  };
}
