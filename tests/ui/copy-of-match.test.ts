import { expect, test } from 'vitest';
import { DEFAULT_SETTINGS } from '../../src/table/api/settings.ts';
import { copyOfMatch } from '../../src/ui/shell/copy-of-match.ts';

const settings = { ...DEFAULT_SETTINGS, target: 5 };
const row = { number: 3, caller: 2, trump: 'S', tricks: [6, 2], gained: [1, 0], tokens: [3, 1], mark: null };
const match = { ...settings, number: 4, caller: 3, tokens: [3, 1], carry: 1, results: [row] };

test.each([
  [0, [3, 1], 3],
  [1, [1, 3], 2],
  [2, [3, 1], 1],
  [3, [1, 3], 0],
  [null, [3, 1], 3],
])('from seat %s, the copy has the tokens %j and the caller %i', (seat, tokens, caller) => {
  expect(copyOfMatch({ match, settings, seat })).toMatchObject({
    mode: 'friends',
    settings,
    from: { number: 4, carry: 1, tokens, caller, results: [{ tokens }] },
  });
});

test('the copy of a finished match begins at nothing', () => {
  const { from } = copyOfMatch({ match: { ...match, tokens: [5, 1] }, settings, seat: 0 });
  expect(from).toMatchObject({ number: 1, tokens: [0, 0], results: [] });
});
