// The project's own checks. Runs those that are named (structure, styles, scripts), or else all of them.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import ts from 'typescript';
import { findCircles, findCrowdedFolders, findImportsOutOfOrder, findSharedTypeNames } from './structure.ts';

/** Code that only Node runs. */
const NOT_IN_THE_PAGE = /^src\/(build|cli|server|bots\/(arena|offline))\//;

const filesUnder = (folder: string): string[] =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((name) => `${folder}/${name.replaceAll('\\', '/')}`)
    .filter((path) => statSync(path).isFile());

const files = filesUnder('src');
const sources = new Map(
  files.filter((file) => /\.(ts|css)$/.test(file)).map((file) => [file, readFileSync(file, 'utf8')]),
);
const pageFiles = [...sources.keys()].filter((file) => !NOT_IN_THE_PAGE.test(file));

const CHECKS: Record<string, () => string[] | Promise<string[]>> = {
  structure: () => [
    ...findCircles(sources),
    ...findImportsOutOfOrder(sources),
    ...findSharedTypeNames(sources),
    ...findCrowdedFolders([...files, ...filesUnder('tests').filter((file) => !file.includes('/fixtures/'))]),
  ],
  async styles() {
    const { checkStyles } = await import('./styles.ts');
    return pageFiles.flatMap((file) => checkStyles(file, sources.get(file)!));
  },
  async scripts() {
    const { checkScript } = await import('./scripts.ts');
    const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
    const scripts = pageFiles.filter((file) => file.endsWith('.ts'));
    const program = ts.createProgram(scripts, ts.parseJsonConfigFileContent(config, ts.sys, '.').options);
    return scripts.flatMap((file) => checkScript(program.getSourceFile(file)!, program));
  },
};

const named = process.argv.slice(2);
for (const name of named.length > 0 ? named : Object.keys(CHECKS)) {
  const check = CHECKS[name];
  const problems = check
    ? await check()
    : [`No check is called ${name}. Try ${Object.keys(CHECKS).join(', ')}.`];
  for (const problem of problems) console.error(problem);
  if (problems.length > 0) process.exitCode = 1;
}
