// What the requests and the answers of the bot protocol share. docs/bots.md describes the protocol.

/** A line that breaks the bot protocol. The message says how. */
export class BadLine extends Error {}

export function readObject(line: string): Record<string, unknown> {
  let value: unknown;
  try {
    value = JSON.parse(line.trim());
  } catch {
    throw new BadLine('the line is not JSON');
  }
  if (isObject(value)) return value;
  throw new BadLine('the line is not a JSON object');
}

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
