// Finds uses of JavaScript and DOM features that the oldest supported browsers lack. The build rewrites newer
// syntax for them, but it cannot supply a missing method or mend a regular expression.
import { relative } from 'node:path';
import type { Identifier } from '@mdn/browser-compat-data';
import ts from 'typescript';
import { compat, lacking } from './compat.ts';

/** src/polyfills.ts supplies these to the page, but not to the code that also runs in workers. */
const POLYFILLED = /^Array\.findLast(Index)?$/;
const RUNS_IN_A_WORKER = /src\/(rules|bots|deal)\/|\.worker\.ts$/;

/** Full screen is offered only where `document.fullscreenEnabled` is true, and iPhones have never had it. */
const FULL_SCREEN = /fullscreen/i;

const builtins = compat.javascript.builtins!;
const patterns = compat.javascript.regular_expressions!;

const featureOf = (owner: string, member: string): Identifier | undefined =>
  builtins[owner]?.[member] ?? compat.api[owner]?.[member] ?? compat.api[owner]?.[`${member}_static`];

/** MDN files a member under the interface that has it, where TypeScript may declare it in a mixin. */
function ownersOf(declaration: ts.Declaration, node: ts.Identifier, checker: ts.TypeChecker): string[] {
  const { parent } = declaration;
  const holder = ts.isTypeLiteralNode(parent) ? parent.parent : parent;
  const declared = ts.getNameOfDeclaration(holder as ts.Declaration)?.getText();
  const receiver = ts.isPropertyAccessExpression(node.parent)
    ? checker.getTypeAtLocation(node.parent.expression).getNonNullableType().getSymbol()?.name
    : undefined;
  return [declared, receiver, 'Element', 'HTMLElement']
    .slice(0, /Element$/.test(receiver ?? '') ? 4 : 2)
    .flatMap(
      (name) => name?.replace(/^Readonly|Constructor$/g, '').replace('IteratorObject', 'Iterator') ?? [],
    );
}

/** The standard feature that an identifier names, if it names one. */
function lookUp(node: ts.Identifier, program: ts.Program): [string, Identifier | undefined] | undefined {
  const checker = program.getTypeChecker();
  const isDestructured = ts.isBindingElement(node.parent) && ts.isObjectBindingPattern(node.parent.parent);
  const symbol = isDestructured
    ? checker.getTypeAtLocation(node.parent.parent).getProperty(node.text)
    : checker.getSymbolAtLocation(node);
  const declaration = symbol?.declarations?.find((each) =>
    program.isSourceFileDefaultLibrary(each.getSourceFile()),
  );
  if (!declaration) return undefined;
  const name = node.text;
  const statement = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
  if (ts.isModuleBlock(statement.parent)) {
    return [`Intl.${name}`, builtins.Intl![name]];
  }
  if (!ts.isTypeElement(declaration)) {
    return [name, builtins[name] ?? compat.api[name] ?? compat.api.Window![name]];
  }
  const owner = ownersOf(declaration, node, checker).find((each) => featureOf(each, name));
  // Code cannot reach a member of a missing interface except through something else that is reported.
  const isOfMissingInterface = owner && lacking(compat.api[owner]).length > 0;
  return owner && !isOfMissingInterface ? [`${owner}.${name}`, featureOf(owner, name)] : undefined;
}

/** Whether a comment that starts "Optional:" stands before the node, or before one that holds it. */
export const hasOptionalComment = (node: ts.Node): boolean =>
  Boolean(
    ts.findAncestor(node, (each) => {
      const comments = each.getFullText().slice(0, each.getLeadingTriviaWidth());
      return !ts.isSourceFile(each) && /(\/\/|\*) Optional:/.test(comments);
    }),
  );

/** Whether the code allows for the feature's absence, by `?.` or a comment. */
function isExcused(node: ts.Node): boolean {
  const user = ts.isPropertyAccessExpression(node.parent) && node.parent.name === node ? node.parent : node;
  const { parent } = user;
  const isGuarded = ts.isOptionalChain(parent) && parent.expression === user && parent.questionDotToken;
  return Boolean(isGuarded) || hasOptionalComment(node);
}

/** A file that asks whether a feature exists, by `in` or `typeof`, is taken to act on the answer. */
function isTestedFor(feature: string, source: ts.SourceFile): boolean {
  const name = feature.split('.').pop();
  return new RegExp(`'${name}' in |typeof [\\w.]*\\b${name} [!=]==`).test(source.text);
}

function patternUses(text: string): [string, Identifier | undefined][] {
  const tests: [RegExp, string, Identifier | undefined][] = [
    [/\(\?<[=!]/, 'Lookbehind', patterns.lookbehind_assertion],
    [/\(\?[ims-]+:/, 'A modifier in a pattern', patterns.modifier],
    [/^\/.*\/[a-z]*v[a-z]*$/, 'The v flag', builtins.RegExp!.unicodeSets],
  ];
  return tests.filter(([test]) => test.test(text)).map(([, name, feature]) => [name, feature]);
}

export function checkScript(source: ts.SourceFile, program: ts.Program): string[] {
  const problems = new Set<string>();
  const report = (node: ts.Node, [name, feature]: [string, Identifier | undefined]): void => {
    const browsers = lacking(feature);
    if (browsers.length === 0 || FULL_SCREEN.test(name) || isExcused(node) || isTestedFor(name, source))
      return;
    if (POLYFILLED.test(name) && !RUNS_IN_A_WORKER.test(source.fileName)) return;
    const line = source.getLineAndCharacterOfPosition(node.getStart()).line + 1;
    problems.add(`${relative('.', source.fileName)}:${line} ${name} is not in ${browsers.join(', ')}`);
  };
  const visit = (node: ts.Node): void => {
    if (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) return;
    const use = ts.isIdentifier(node) && lookUp(node, program);
    if (use) report(node, use);
    const isPattern =
      ts.isRegularExpressionLiteral(node) ||
      (ts.isNewExpression(node) && node.expression.getText() === 'RegExp');
    if (isPattern) for (const each of patternUses(node.getText())) report(node, each);
    ts.forEachChild(node, visit);
  };
  visit(source);
  return [...problems];
}
