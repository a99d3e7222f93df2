import { readConfigFileAndWriteSchema } from '@lit/localize-tools/lib/config.js';
import { RuntimeLitLocalizer } from '@lit/localize-tools/lib/modes/runtime.js';
import { describe, expect, test } from 'vitest';

const localizer = new RuntimeLitLocalizer(readConfigFileAndWriteSchema('src/ui/locales/lit-localize.json'));
const { messages, errors } = localizer.extractSourceMessages();
const { translations } = localizer.readTranslationsSync();

/** A message's words, with a gap for each placeholder. */
const words = ({ contents }) => contents.map((part) => (typeof part === 'string' ? part : '{}')).join('');

test('every message can be extracted, and keeps its placeholders when translated', () => {
  expect(errors.map((error) => error.messageText)).toEqual([]);
  expect(messages.map(words)).toContain('Play with bots');
  expect(localizer.validateTranslations().errors).toEqual([]);
});

describe.each([
  ['si', /\p{Script=Sinhala}/u, /\p{Script=Tamil}/u],
  ['ta', /\p{Script=Tamil}/u, /\p{Script=Sinhala}/u],
])('%s (after a change, run `npm run translations`)', (language, script, otherScript) => {
  const translated = new Map(translations.get(language).map((message) => [message.name, words(message)]));

  test('has every message, in its own script', () => {
    const missing = messages.filter((message) => {
      const text = translated.get(message.name);
      // A message such as "{} of {}" may need no word at all.
      const wordless = text !== undefined && text.includes('{}') && !/\p{L}/u.test(text);
      return !wordless && (!script.test(text ?? '') || otherScript.test(text));
    });
    expect(missing.map(words)).toEqual([]);
  });

  test('has no message that the page has dropped', () => {
    const used = new Set(messages.map(({ name }) => name));
    expect([...translated].filter(([name]) => !used.has(name))).toEqual([]);
  });

  test('is built from its XLIFF file as that now stands', async () => {
    const { templates } = await import(`../../src/ui/locales/generated/${language}.ts`);
    const built = Object.entries(templates).map(([name, text]) => [name, text.strings?.join('{}') ?? text]);
    expect(Object.fromEntries(built)).toEqual(Object.fromEntries(translated));
  });
});
