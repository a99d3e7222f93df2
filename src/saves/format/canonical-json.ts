// The exact text that a save's signature covers.
function canonical(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(canonical).join()}]`;
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const entries = Object.entries(value).map(
    ([key, inner]) => `${JSON.stringify(key.toLowerCase())}:${canonical(inner)}`,
  );
  return `{${entries.sort().join()}}`;
}

/**
 * What a save's signature is made over: the signed block as JSON without spaces, its keys sorted and in lower
 * case, so that reformatting does not break it. The prefix keeps a save from ever passing for a move signed with the same key.
 */
export const signingInput = (block: object): string => `omi-save\n${canonical(block)}`;
