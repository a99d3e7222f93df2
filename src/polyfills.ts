// Firefox has had these two array methods only since version 104.

type Test = (item: unknown, index: number, items: unknown[]) => unknown;

function findLastIndex(this: unknown[], test: Test): number {
  let index = this.length - 1;
  while (index >= 0 && !test(this[index], index, this)) index--;
  return index;
}

function findLast(this: unknown[], test: Test): unknown {
  return this[findLastIndex.call(this, test)];
}

for (const [name, value] of Object.entries({ findLast, findLastIndex })) {
  if (!(name in []))
    Object.defineProperty(Array.prototype, name, { value, writable: true, configurable: true });
}

export {};
