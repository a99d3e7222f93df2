// What each top-level part of src/ may import. lint/structure.ts checks the order inside the parts, and circles.

/** Each part may import only from the rows above its own. */
const ROWS = [
  ['rules'],
  ['bots'],
  ['deal'],
  ['table'],
  ['saves'],
  ['net', 'storage'],
  ['room'],
  ['ui'],
  ['server'],
  ['cli'],
];

const part = (...names) => `^src/(${names.join('|')})/`;
const library = (...names) => `node_modules/(${names.join('|')})/`;
const YJS = library('yjs', 'y-[a-z]+', '@hocuspocus');
const forbid = (name, from, to) => ({ name, severity: 'error', from: { path: from }, to });

module.exports = {
  forbidden: [
    ...ROWS.flatMap((row, index) =>
      row.map((name) =>
        forbid(`${name}-imports-only-from-above`, part(name), {
          path: part(...ROWS.slice(index).flat()),
          pathNot: part(name),
        }),
      ),
    ),
    forbid('rules-stand-alone', part('rules'), { pathNot: part('rules') }),
    forbid('no-yjs', part('bots', 'deal', 'ui'), { path: YJS }),
    forbid('table-knows-no-transport', part('table'), { path: library('y-[a-z]+', '@hocuspocus', 'ws') }),
    forbid('net-and-storage-know-no-rules', part('net', 'storage'), { path: part('rules', 'bots', 'deal') }),
    forbid('ui-holds-no-keys', part('ui'), {
      path: `${part('deal', 'table')}|${library('@noble')}`,
      pathNot: '^src/table/api/',
    }),
    forbid('server-knows-no-game', part('server'), {
      path: '^src/',
      pathNot: [part('server'), '^src/net/(clock|deletions|relay-protocol|token-bucket)\\.ts$'],
    }),
    forbid('lit-stays-in-ui', '^src/(?!ui/|main)', { path: library('lit', '@lit') }),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'default'] },
  },
};
