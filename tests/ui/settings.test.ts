import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { PRESETS } from '../../src/rules/rules.ts';
import { eraseSettings, readSettings, writeSettings } from '../../src/storage/settings.ts';
import { DEFAULT_SETTINGS } from '../../src/table/api/settings.ts';
import { parseSettings } from '../../src/ui/state/parse-settings.ts';

const defaults = parseSettings({}, []);

describe('stored settings', () => {
  const items = new Map<string, string>();
  beforeEach(() => {
    items.clear();
    vi.stubGlobal('localStorage', {
      getItem: (key: string) => items.get(key) ?? null,
      setItem: (key: string, text: string) => items.set(key, text),
    });
  });
  afterEach(() => void vi.unstubAllGlobals());

  test('are written with a version', () => {
    writeSettings('device', { sound: false });
    expect(items.get('omi:settings')).toBe('{"version":1,"sound":false}');
  });

  test('keep values that this version does not know', () => {
    items.set('omi:settings', '{"version":2,"felt":"blue","sound":true}');
    writeSettings('device', { sound: false });
    expect(readSettings('device')).toEqual({ felt: 'blue', sound: false });
  });

  test.each(['', '{', 'null', '7', '[]', '{"sound":false}'])('read as empty when they are %j', (text) => {
    items.set('omi:settings', text);
    expect(readSettings('device')).toEqual({});
  });

  test('are empty, and throw nothing, where storage is blocked', () => {
    vi.stubGlobal('localStorage', undefined);
    writeSettings('device', { sound: false });
    eraseSettings();
    expect(readSettings('device')).toEqual({});
  });
});

describe('parseSettings', () => {
  test('begins with the default table', () => {
    expect(defaults).toMatchObject({ name: '', theme: 'system', language: 'en', table: DEFAULT_SETTINGS });
  });

  test('loses only the values that are invalid', () => {
    const rules = { ...PRESETS.traditional, kapothi: 99 };
    expect(
      parseSettings({ theme: 'dark', pace: 'warp', table: { rules, target: '5', timer: 0 } }, []),
    ).toEqual({
      ...defaults,
      theme: 'dark',
      table: { ...DEFAULT_SETTINGS, rules: { ...rules, kapothi: 2 }, timer: 0 },
    });
  });

  test('opens rules that were stored before the courts as they were', () => {
    const { halfCourt, fullCourt, redeal, ...earlier } = PRESETS.traditional;
    expect([halfCourt, fullCourt, redeal]).toEqual([false, false, false]);
    expect(parseSettings({ table: { rules: earlier } }, []).table.rules).toEqual(PRESETS.traditional);
  });

  test('cuts a name to twelve characters as people count them', () => {
    expect(parseSettings({ name: ` ${'கி'.repeat(20)}` }, []).name).toBe('கி'.repeat(12));
  });

  test.each([
    [{}, ['fr', 'ta-LK', 'en'], 'ta'],
    [{}, ['en-LK', 'si'], 'en'],
    [{}, ['fr'], 'en'],
    [{ language: 'si' }, ['ta'], 'si'],
  ])('with %j stored and a browser that speaks %j, picks %s', (stored, spoken, language) => {
    expect(parseSettings(stored, spoken).language).toBe(language);
  });

  test('makes settings that read back the same out of anything', () => {
    const stored = fc.dictionary(fc.constantFrom(...Object.keys(defaults)), fc.jsonValue());
    fc.assert(
      fc.property(stored, (values) => {
        const parsed = parseSettings(values, []);
        expect(parseSettings({ ...parsed }, [])).toEqual(parsed);
      }),
      { seed: 1 },
    );
  });
});
