// Finds CSS and attributes that the oldest supported browsers would ignore, in style sheets and in Lit's templates.
import type { Identifier } from '@mdn/browser-compat-data';
import postcss, { type AtRule, type ChildNode, type Declaration, type Node, type Rule } from 'postcss';
import ts from 'typescript';
import { compat, lacking, subfeatures } from './compat.ts';
import { hasOptionalComment } from './scripts.ts';

/** Refinements: a browser that ignores one of these properties still shows everything and works. */
const REFINEMENTS = new Set([
  '-webkit-tap-highlight-color',
  '-webkit-text-size-adjust',
  '-webkit-touch-callout',
  'accent-color',
  'cursor',
  'forced-color-adjust',
  'hyphens',
  'overflow-anchor',
  'overscroll-behavior',
  'overscroll-behavior-x',
  'overscroll-behavior-y',
  'resize',
  'scrollbar-color',
  'scrollbar-gutter',
  'scrollbar-width',
  'text-size-adjust',
  'text-wrap',
]);

const { properties, selectors, types, 'at-rules': atRules } = compat.css as Record<string, Identifier>;

const UNITS: [RegExp, string][] = [
  [/^cq(w|h|i|b|min|max)$/, 'container_query_length_units'],
  [/^dv(w|h|i|b|min|max)$/, 'viewport_percentage_units_dynamic'],
  [/^sv(w|h|i|b|min|max)$/, 'viewport_percentage_units_small'],
  [/^lv(w|h|i|b|min|max)$/, 'viewport_percentage_units_large'],
];

const FUNCTIONS = new Map(
  [types!.color!, types!.gradient!, types!['easing-function']!, types!.image!, types!].flatMap(subfeatures),
);

/** A feature as the source spells it, and the browsers that lack it. */
type Use = [spelling: string, browsers: string[]];

const captures = (text: string, pattern: RegExp): string[] => [...text.matchAll(pattern)].map((m) => m[1]!);

function valueUses(property: string, rawValue: string): Use[] {
  const value = rawValue.replace(/"[^"]*"|'[^']*'|url\([^)]*\)|--[\w-]+|#\w+/g, '');
  const unitFeature = (unit: string): Identifier | undefined =>
    types!.length![UNITS.find(([pattern]) => pattern.test(unit))?.[1] ?? unit];
  return [
    ...captures(value, /\d([a-z]+)\b/g).map((unit): Use => [unit, lacking(unitFeature(unit))]),
    ...captures(value, /([a-z-]+)\(/g).map((name): Use => [`${name}()`, lacking(FUNCTIONS.get(name))]),
    ...captures(value, /(?<![\w-])([a-z][a-z-]*)(?![\w(-])/g).map((word): Use => [
      `${property}: ${word}`,
      lacking(properties![property]?.[word]),
    ]),
  ];
}

function declarationUses(declaration: Declaration): Use[] {
  const { prop, value, parent } = declaration;
  if (REFINEMENTS.has(prop)) return [];
  const siblings = parent!.nodes.filter((node) => node.type === 'decl');
  const prefixes = ['-webkit-', '-moz-'].filter((prefix) => siblings.some((s) => s.prop === prefix + prop));
  const lackingProperty = lacking(properties![prop], prefixes);
  if (lackingProperty.length > 0) return [[prop, lackingProperty]];
  // A browser falls back on an earlier declaration only if it rejects this one while parsing. It accepts any
  // custom property, and any value that holds var().
  const hasFallback =
    !prop.startsWith('--') &&
    !value.includes('var(') &&
    siblings.slice(0, siblings.indexOf(declaration)).some((sibling) => sibling.prop === prop);
  // Of `start` and `end` in alignment, old Safari lacks only their use in a flex box.
  const isFlex = siblings.some((sibling) => sibling.prop === 'display' && sibling.value.endsWith('flex'));
  const isGridAlignment = /^(align|justify|place)-/.test(prop) && !isFlex;
  return hasFallback || isGridAlignment ? [] : valueUses(prop, value);
}

function ruleUses({ selector, parent }: Rule): Use[] {
  const pseudos = captures(selector.replace(/\[[^\]]*\]/g, ''), /:([a-z][a-z-]*)/g);
  return [
    ...pseudos.map((name): Use => [`:${name}`, lacking(selectors![name])]),
    ['nesting', parent?.type === 'rule' ? lacking(selectors!.nesting) : []],
  ];
}

function atRuleUses({ name, params, parent }: AtRule): Use[] {
  const isRange = name === 'media' && /[<>]/.test(params);
  return [
    [`@${name}`, lacking(atRules![name])],
    ['a range in @media', isRange ? lacking(atRules!.media!.range_syntax) : []],
    ['nesting', parent?.type === 'rule' ? lacking(selectors!.nesting) : []],
  ];
}

function usesOf(node: ChildNode): Use[] {
  if (node.type === 'decl') return declarationUses(node);
  if (node.type === 'rule') return ruleUses(node);
  return node.type === 'atrule' ? atRuleUses(node) : [];
}

/** Whether the author has allowed for old browsers: by `@supports`, or a comment that starts "Optional:". */
function isExcused(node: Node | undefined): boolean {
  if (!node || node.type === 'root') return false;
  const before = node.prev();
  if (before?.type === 'comment' && before.text.startsWith('Optional:')) return true;
  const isSupports = node.type === 'atrule' && (node as AtRule).name === 'supports';
  return (isSupports && !(node as AtRule).params.startsWith('not')) || isExcused(node.parent as Node);
}

function checkCss(file: string, css: string, firstLine: number): string[] {
  const problems = new Set<string>();
  postcss.parse(css, { from: file }).walk((node) => {
    if (isExcused(node)) return;
    const line = firstLine + node.source!.start!.line - 1;
    for (const [spelling, browsers] of usesOf(node)) {
      if (browsers.length > 0) problems.add(`${file}:${line} ${spelling} is not in ${browsers.join(', ')}`);
    }
  });
  return [...problems];
}

/** A template's text with a stand-in for each `${…}`: a number inside a value, and nothing between rules. */
function templateText(template: ts.TemplateLiteral): string {
  if (ts.isNoSubstitutionTemplateLiteral(template)) return template.text;
  return template.templateSpans.reduce((text, { expression, literal }) => {
    const isBetweenRules = /(^|[;{}]|\*\/)\s*$/.test(text) && !/^[^;{}\n]*\{/.test(literal.text);
    const lineBreaks = expression.getFullText().replace(/[^\n]/g, '');
    return text + (isBetweenRules ? '' : '0') + lineBreaks + literal.text;
  }, template.head.text);
}

/** Attributes that change what can be seen or pressed, so that a browser must not ignore them. */
const VITAL_ATTRIBUTE = /<[a-z][^<>]*\s[.?]?(inert|popover)(?=[\s=>])/g;

const attributeUses = (markup: string): Use[] =>
  captures(markup, VITAL_ATTRIBUTE).map((name) => [name, lacking(compat.html.global_attributes![name])]);

/** The properties that a call of `animate` names in its keyframes. */
function keyframeUses(call: ts.CallExpression): Use[] {
  const keyframes = call.expression.getText().endsWith('.animate') ? call.arguments[0]?.getText() : '';
  return captures(keyframes ?? '', /[{,]\s*([a-z]+):/g)
    .filter((name) => name !== 'offset')
    .map((name) => [name, lacking(properties![name])]);
}

/** Checks a .css file, or the templates and animations of a TypeScript file. */
export function checkStyles(file: string, text: string): string[] {
  if (file.endsWith('.css')) return checkCss(file, text, 1);
  const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);
  const problems: string[] = [];
  const report = (node: ts.Node, uses: Use[]): void => {
    const line = source.getLineAndCharacterOfPosition(node.getStart()).line + 1;
    for (const [spelling, browsers] of uses) {
      if (browsers.length > 0 && !hasOptionalComment(node)) {
        problems.push(`${file}:${line} ${spelling} is not in ${browsers.join(', ')}`);
      }
    }
  };
  const visit = (node: ts.Node): void => {
    if (ts.isCallExpression(node)) report(node, keyframeUses(node));
    if (ts.isTaggedTemplateExpression(node)) {
      const line = source.getLineAndCharacterOfPosition(node.template.getStart()).line + 1;
      const body = templateText(node.template);
      report(node, attributeUses(body));
      const sheets = node.tag.getText() === 'css' ? [body] : captures(body, /\sstyle="([^"]*)"/g);
      // A fragment with no colon, such as a lone length, is a value and not a sheet.
      for (const css of sheets) if (css.includes(':')) problems.push(...checkCss(file, css, line));
    }
    ts.forEachChild(node, visit);
  };
  visit(source);
  return problems;
}
