/** JSON with each object's fields in order of name, so that equal values give equal text however they were built. */
export const sortedJson = (value: unknown): string =>
  JSON.stringify(value ?? null, (_name, inner: unknown) =>
    inner && typeof inner === 'object' && !Array.isArray(inner)
      ? Object.fromEntries(Object.entries(inner).sort(([a], [b]) => (a < b ? -1 : 1)))
      : inner,
  );
