import { describe, expect, test } from 'vitest';
import {
  findCircles,
  findCrowdedFolders,
  findImportsOutOfOrder,
  findSharedTypeNames,
} from '../../.ci/lint/structure.ts';

const sources = (files: Record<string, string>) =>
  new Map(Object.entries(files).map(([path, text]) => [`src/${path}`, text]));

describe('import circles', () => {
  test.each([
    ['an import', "import { a } from './a.ts';"],
    ['a type import', "import type { A } from './a.ts';"],
    ['a re-export', "export type { A } from './a.ts';"],
    ['an import on demand', "void import('./a.ts');"],
    ['the type of a module', "type A = typeof import('./a.ts');"],
  ])('%s closes a circle of files', (_, text) => {
    const files = { 'a.ts': "import './b.ts';", 'b.ts': "import './c.ts';" };
    expect(findCircles(sources({ ...files, 'c.ts': '' }))).toEqual([]);
    expect(findCircles(sources({ ...files, 'c.ts': text }))).toEqual([
      'Import circle: src/a.ts → src/b.ts, src/b.ts → src/c.ts, src/c.ts → src/a.ts',
    ]);
  });

  test('folders form a circle even where their files do not', () => {
    const files = {
      'x/one.ts': "import '../y/deep/one.ts';",
      'x/two.ts': '',
      'y/deep/one.ts': '',
      'y/two.ts': "import type { Two } from '../x/two.ts';",
    };
    expect(findCircles(sources(files))).toEqual([
      'Import circle: src/x/one.ts → src/y/deep/one.ts, src/y/two.ts → src/x/two.ts',
    ]);
  });
});

test.each([
  ['table/view/a.ts', '../protocol/b.ts', 'table/protocol/b.ts', null],
  ['table/table.ts', './view/b.ts', 'table/view/b.ts', null],
  ['table/protocol/a.ts', '../view/b.ts', 'table/view/b.ts', 'view comes after protocol'],
  ['table/view/a.ts', '../table.ts', 'table/table.ts', 'table.ts comes after view'],
  ['ui/kit/a.ts', '../shell/b.ts', 'ui/shell/b.ts', 'shell comes after kit'],
  ['ui/table/shared/a.ts', '../lobby/b.ts', 'ui/table/lobby/b.ts', 'lobby comes after shared'],
  ['ui/unheard-of/a.ts', '../kit/b.ts', 'ui/kit/b.ts', 'src/ui/unheard-of has no place'],
])('the order of groups, when %s imports %s', (from, specifier, to, problem) => {
  const problems = findImportsOutOfOrder(
    sources({ [from]: `import type { B } from '${specifier}';`, [to]: '' }),
  );
  expect(problems).toEqual(problem ? [expect.stringContaining(problem)] : []);
});

test.each(['type Link = 1', 'interface Link {}', 'abstract class Link {}', 'const enum Link {}'])(
  '%s may not share its name with a type that another file exports',
  (declaration) => {
    const first = { 'a.ts': 'export type Link = string;' };
    expect(findSharedTypeNames(sources({ ...first, 'b.ts': declaration }))).toEqual([]);
    expect(findSharedTypeNames(sources({ ...first, 'b.ts': `export ${declaration}` }))).toEqual([
      'The type name Link is exported by src/a.ts and src/b.ts',
    ]);
  },
);

test('a folder may hold 22 files, besides those of its subfolders', () => {
  const files = Array.from({ length: 22 }, (_, index) => `src/ui/${index}.ts`);
  expect(findCrowdedFolders([...files, 'src/ui/kit/a.ts'])).toEqual([]);
  expect(findCrowdedFolders([...files, 'src/ui/a.ts'])).toEqual(['src/ui holds 23 files, and may hold 22']);
});
