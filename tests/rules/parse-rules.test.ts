import { expect, test } from 'vitest';
import { parseRuleText } from '../../src/rules/parse-rule-text.ts';
import { parseRules } from '../../src/rules/parse-rules.ts';
import { PRESETS, RULE_CHOICES } from '../../src/rules/rules.ts';

test('every value of every rule is read, and the missing rules take their defaults', () => {
  for (const [name, choices] of Object.entries(RULE_CHOICES)) {
    for (const value of choices) {
      const parsed = { rules: { ...PRESETS.payas, [name]: value }, fault: null };
      expect(parseRules({ [name]: value })).toEqual(parsed);
      expect(parseRuleText([[name.toUpperCase(), ` ${value}`.toUpperCase()]])).toEqual(parsed);
    }
  }
  expect(parseRules({}, PRESETS.traditional).rules).toEqual(PRESETS.traditional);
});

test.each([
  ['null', 'malformed', ''],
  ['[]', 'malformed', ''],
  ['"payas"', 'malformed', ''],
  ['{"kapothi":"3"}', 'malformed', 'kapothi'],
  ['{"kapothi":false}', 'malformed', 'kapothi'],
  ['{"ambaya":null}', 'malformed', 'ambaya'],
  ['{"jokers":{}}', 'malformed', 'jokers'],
  ['{"jokers":true,"ambaya":1,"kapothi":9}', 'malformed', 'ambaya'],
  ['{"jokers":true}', 'unknown-rule', 'jokers'],
  ['{"jokers":0}', 'unknown-rule', 'jokers'],
  ['{"__proto__":1}', 'unknown-rule', '__proto__'],
  ['{"constructor":true}', 'unknown-rule', 'constructor'],
  ['{"kapothi":5}', 'unknown-value', 'kapothi'],
  ['{"direction":"across"}', 'unknown-value', 'direction'],
])('%s is %s', (json, code, name) => {
  expect(parseRules(JSON.parse(json))).toEqual({ rules: PRESETS.payas, fault: { code, name } });
});

test("a newer release's switch is no fault while it is off", () => {
  expect(parseRules({ ...PRESETS.traditional, jokers: false })).toEqual({
    rules: PRESETS.traditional,
    fault: null,
  });
});

test('the rules that were understood are kept beside a fault', () => {
  expect(parseRules({ kapothi: 9, blindTrump: true }).rules).toEqual({ ...PRESETS.payas, blindTrump: true });
});
