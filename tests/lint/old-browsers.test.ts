import { readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { compat } from '../../.ci/lint/compat.ts';
import { checkScript } from '../../.ci/lint/scripts.ts';
import { checkStyles } from '../../.ci/lint/styles.ts';
import { OLDEST_BROWSERS } from '../../src/build/browsers.ts';
import { LANGUAGES } from '../../src/ui/state/parse-settings.ts';

const naming = (feature: string | null) =>
  feature ? [expect.stringContaining(` ${feature} is not in `)] : [];

test.each([
  ['css`a { width: 10cqw; }`', 'cqw'],
  ['css`a { width: 10vw; width: 10cqw; }`', null],
  ['css`a { width: 10vw; width: calc(10cqw * var(--n)); }`', 'cqw'],
  ['css`a { height: 100dvh; }`', 'dvh'],
  ['css`a { color: color-mix(in srgb, red, blue); }`', 'color-mix()'],
  ['css`a { rotate: ${angle}deg; }`', 'rotate'],
  ['css`a { transform: rotate(1deg); }`', null],
  ['css`a { user-select: none; }`', 'user-select'],
  ['css`a { -webkit-user-select: none; user-select: none; }`', null],
  ['css`a:has(b) { color: red; }`', ':has'],
  ['css`a { b { color: red; } }`', 'nesting'],
  ['css`@container (min-width: 1px) { a { color: red; } }`', '@container'],
  ['css`@media (width < 1px) { a { color: red; } }`', 'a range in @media'],
  ['css`@supports (rotate: 1deg) { a { rotate: 1deg; } }`', null],
  ['css`a { /* Optional: only a flourish. */ rotate: 1deg; }`', null],
  ['html`<p style="scale: 2"></p>`', 'scale'],
  ['html`<p class="a" ?inert=${busy}></p>`', 'inert'],
  ['html`<p>An inert gas</p>`', null],
  ["card.animate([{ translate: '0 1px', opacity: 0 }], 100)", 'translate'],
  ["card.animate([{ transform: 'none', offset: 0.5 }], { duration: 100 })", null],
])('styles: %s', (code, feature) => {
  expect(checkStyles('a.ts', code)).toEqual(naming(feature));
});

describe('scripts', () => {
  const CASES = [
    ['ui', '[1].toSorted()', 'Array.toSorted'],
    ['ui', '[1].at(-1)', null],
    ['ui', '[1].findLast(Boolean)', null],
    ['rules', '[1].findLast(Boolean)', 'Array.findLast'],
    ['ui', 'structuredClone(1)', 'structuredClone'],
    ['ui', 'AbortSignal.timeout(1)', 'AbortSignal.timeout'],
    ['ui', 'document.body.checkVisibility()', 'Element.checkVisibility'],
    ['ui', 'document.body.checkVisibility?.()', null],
    ['ui', 'new Intl.Segmenter()', 'Intl.Segmenter'],
    ['ui', '/(?<=a)b/.test("")', 'Lookbehind'],
    ['ui', '// Optional: only a flourish.\nstructuredClone(1)', null],
    ['ui', '({ toSorted: () => 1 }).toSorted()', null],
  ] as const;
  const files = new Map(CASES.map(([part, code], index) => [`src/${part}/${index}.ts`, code]));
  const options = {
    lib: ['lib.es2023.d.ts', 'lib.dom.d.ts'],
    types: [],
    strict: true,
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => files.get(path) ?? ts.sys.readFile(path);
  const program = ts.createProgram([...files.keys()], options, host);
  // Making the checker gives each node its parent.
  program.getTypeChecker();

  test.each(CASES.map((each, index) => [...each, index]))('in %s: %s', (part, _, feature, index) => {
    expect(checkScript(program.getSourceFile(`src/${part}/${index}.ts`), program)).toEqual(naming(feature));
  });
});

describe("the page's own check of its browser", () => {
  const script = readFileSync('src/public/browser-check.js', 'utf8');

  /** Runs the check against what MDN says that version of the browser has. */
  function isTurnedAway(browser: string, version: number): boolean {
    const has = ({ __compat }) => parseFloat([__compat.support[browser]].flat()[0].version_added) <= version;
    const attributes = new Map();
    const document = {
      getElementById: () => ({ getAttribute: () => '' }),
      documentElement: {
        style: browser === 'firefox' ? { MozAppearance: '' } : {},
        setAttribute: (name, value) => attributes.set(name, value),
      },
    };
    const window = { HTMLDialogElement: has(compat.api.HTMLDialogElement) };
    const removal = has(compat.javascript.builtins.Array.findLast) ? '' : 'delete Array.prototype.findLast;';
    runInNewContext(removal + script, { window, document });
    return attributes.has('data-needs');
  }

  test.each(Object.entries(OLDEST_BROWSERS))('lets in %s %s, and nothing older', (browser, version) => {
    expect(isTurnedAway(browser, Number(version))).toBe(false);
    expect(isTurnedAway(browser, Number(version) - 0.1)).toBe(true);
  });

  test.each(LANGUAGES)('has its message in %s', (language) => {
    expect(readFileSync('src/public/old-browser.js', 'utf8')).toContain(`  ${language}: [`);
  });
});
