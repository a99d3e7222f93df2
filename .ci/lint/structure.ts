// Checks on how the source is laid out. Each takes plain data and returns one line for each problem.
import { posix } from 'node:path';
import ts from 'typescript';

/** Each source file's text, by its path from the project's root. */
export type Sources = ReadonlyMap<string, string>;

/** The parts inside a folder, lowest first. A part may import only from the rows before its own. */
const GROUPS: Record<string, string[]> = {
  'src/table': [
    'api',
    'protocol',
    'ports.ts',
    'log',
    'players',
    'dealing',
    'sync',
    'actions',
    'view',
    'trimming',
    'company.ts',
  ],
  'src/ui': [
    'kit',
    'cards',
    'state',
    'locales offline',
    'coach',
    'saves record',
    'settings home',
    'table',
    'dialogs',
    'shell',
  ],
  'src/ui/table': ['shared', 'house-rules', 'play alerts chat result', 'voice', 'lobby'],
};

/** The aim is about 20. */
const MOST_FILES_IN_A_FOLDER = 22;

/** Every import of one source file by another, `import type` and `import()` included. */
function importsOf(sources: Sources): [from: string, to: string][] {
  return [...sources].flatMap(([file, text]) =>
    ts
      .preProcessFile(text)
      .importedFiles.map(({ fileName }) => posix.join(posix.dirname(file), fileName))
      .filter((target) => sources.has(target))
      .map((target): [string, string] => [file, target]),
  );
}

/** The deepest folder that holds both files, and the file or subfolder of it that each is in. */
function branches(from: string, to: string): { folder: string; fromPart: string; toPart: string } {
  const [a, b] = [from.split('/'), to.split('/')];
  const depth = a.findIndex((name, index) => name !== b[index]);
  return { folder: a.slice(0, depth).join('/'), fromPart: a[depth]!, toPart: b[depth]! };
}

/**
 * Circles among the files and subfolders of any one folder. Every circle of files shows as one of these, in
 * the deepest folder that holds it all.
 */
export function findCircles(sources: Sources): string[] {
  /** For each part, the parts beside it that it imports, each with one import as an example. */
  const graph = new Map<string, Map<string, string>>();
  for (const [from, to] of importsOf(sources)) {
    const { folder, fromPart, toPart } = branches(from, to);
    const targets = graph.get(`${folder}/${fromPart}`) ?? new Map<string, string>();
    graph.set(`${folder}/${fromPart}`, targets.set(`${folder}/${toPart}`, `${from} → ${to}`));
  }
  const circles: string[] = [];
  const finished = new Set<string>();
  const visit = (part: string, path: string[]): void => {
    if (path.includes(part)) {
      const circle = path.slice(path.indexOf(part));
      const steps = circle.map((each, index) => graph.get(each)!.get(circle[index + 1] ?? part));
      circles.push(`Import circle: ${steps.join(', ')}`);
    } else if (!finished.has(part)) {
      for (const next of graph.get(part)?.keys() ?? []) visit(next, [...path, part]);
      finished.add(part);
    }
  };
  for (const part of graph.keys()) visit(part, []);
  return circles;
}

/** A folder's own files, unless they are listed, come last: they put the groups together. */
export function findImportsOutOfOrder(sources: Sources): string[] {
  const problems = new Set<string>();
  for (const [from, to] of importsOf(sources)) {
    const { folder, fromPart, toPart } = branches(from, to);
    const rows = GROUPS[folder];
    if (!rows) continue;
    const [fromRow, toRow] = [fromPart, toPart].map((part) => {
      const row = rows.findIndex((each) => each.split(' ').includes(part));
      if (row < 0 && !part.includes('.'))
        problems.add(`${folder}/${part} has no place in .ci/lint/structure.ts`);
      return row < 0 ? Infinity : row;
    });
    if (toRow! > fromRow!) problems.add(`${from} imports ${to}, but ${toPart} comes after ${fromPart}`);
  }
  return [...problems];
}

export function findSharedTypeNames(sources: Sources): string[] {
  const files = new Map<string, Set<string>>();
  const exported = /^export (?:default |declare |abstract |const )*(?:type|interface|class|enum) (\w+)/gm;
  for (const [file, text] of sources) {
    for (const [, name] of text.matchAll(exported))
      files.set(name!, (files.get(name!) ?? new Set()).add(file));
  }
  return [...files]
    .filter(([, holders]) => holders.size > 1)
    .map(([name, holders]) => `The type name ${name} is exported by ${[...holders].join(' and ')}`);
}

export function findCrowdedFolders(files: readonly string[]): string[] {
  const counts = new Map<string, number>();
  for (const folder of files.map(posix.dirname)) counts.set(folder, (counts.get(folder) ?? 0) + 1);
  return [...counts]
    .filter(([, count]) => count > MOST_FILES_IN_A_FOLDER)
    .map(([folder, count]) => `${folder} holds ${count} files, and may hold ${MOST_FILES_IN_A_FOLDER}`);
}
