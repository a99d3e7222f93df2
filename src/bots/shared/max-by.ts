/** The item that is worth most, or the first of several that tie. `items` must not be empty. */
export const maxBy = <T>(items: readonly T[], worth: (item: T) => number): T =>
  items.reduce((best, item) => (worth(item) > worth(best) ? item : best));
