/** The first of the items that is worth most. There must be one. */
export const maxBy = <T>(items: readonly T[], worth: (item: T) => number): T =>
  items.reduce((best, item) => (worth(item) > worth(best) ? item : best));
