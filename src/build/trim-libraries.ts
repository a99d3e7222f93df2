// Keeps out of the page's first download the parts of libraries that tree shaking cannot remove.
import { fileURLToPath } from 'node:url';
import { parseSync, type Plugin, Visitor } from 'vite';

const replacement = (name: string): string =>
  fileURLToPath(new URL(`./replacements/lib0-${name}.ts`, import.meta.url));

/**
 * Yjs's classes for lists, rich text and XML, which Omi does not use. They keep only the methods below, so an
 * update from a peer that holds such content is still applied and passed on.
 */
const UNUSED_YJS_CLASSES = ['YArray', 'YText', 'YXmlElement', 'YXmlFragment', 'YXmlHook', 'YXmlText'];
const METHODS_FOR_UPDATES = ['constructor', '_write'];

/** Omi reads only an event's `keysChanged`. */
const UNUSED_EVENT_METHODS = ['adds', 'changes', 'deletes', 'delta', 'keys'];

/** Yjs uses its second encoding only for updates that it holds back, where the first does as well. */
const SECOND_ENCODING = ['UpdateEncoderV2', 'UpdateDecoderV2'];

/** Tidies rich text after an update. Only a method that is cut above would ask for it. */
const TEXT_CLEANUP = 'cleanupYTextAfterTransaction(transaction);';

interface Span {
  readonly start: number;
  readonly end: number;
  /** What takes its place. */
  readonly instead?: string;
}

const without = (code: string, cuts: readonly Span[]): string =>
  cuts.reduceRight(
    (rest, { start, end, instead = '' }) => rest.slice(0, start) + instead + rest.slice(end),
    code,
  );

/** Throws if Yjs no longer has what is cut, since the lists must then be checked again. */
export function trimYjs(code: string): string {
  const cuts: Span[] = [];
  const trimmedClasses = new Set<string>();
  new Visitor({
    ClassDeclaration({ id, body, start, end }) {
      const owner = id?.name ?? '';
      if (SECOND_ENCODING.includes(owner)) {
        cuts.push({ start, end, instead: `const ${owner} = ${owner.replace('V2', 'V1')};` });
        trimmedClasses.add(owner);
      }
      for (const member of body.body) {
        if (member.type !== 'MethodDefinition') continue;
        const name = code.slice(member.key.start, member.key.end);
        const isUnused = UNUSED_YJS_CLASSES.includes(owner)
          ? !METHODS_FOR_UPDATES.includes(name)
          : owner === 'YEvent' && UNUSED_EVENT_METHODS.includes(name);
        if (!isUnused) continue;
        cuts.push(member);
        trimmedClasses.add(owner);
      }
    },
  }).visit(parseSync('yjs.mjs', code).program);
  const expected = [...UNUSED_YJS_CLASSES, ...SECOND_ENCODING, 'YEvent'];
  if (trimmedClasses.size !== expected.length || !code.includes(TEXT_CLEANUP)) {
    throw new Error('Yjs has changed: check the lists in src/build/trim-libraries.ts against it.');
  }
  return without(code, cuts).replace(TEXT_CLEANUP, ';');
}

/**
 * Drops the wording of the errors that a module throws, and keeps every check. The page only ever asks whether
 * the curve and hash libraries accept something.
 */
export function withoutErrorMessages(code: string): string {
  const cuts: Span[] = [];
  new Visitor({
    ThrowStatement({ argument }) {
      if (argument.type !== 'NewExpression' || !argument.arguments[0]) return;
      cuts.push({ start: argument.arguments[0].start, end: argument.end - 1 });
    },
  }).visit(parseSync('module.mjs', code).program);
  return without(code, cuts);
}

/**
 * A module goes whole into one output file. Signatures, which the first card needs, share theirs with the key
 * exchange, which only shared tables need. Importing that from a second copy lets it load later.
 */
const KEY_EXCHANGE_IMPORT = /(import \{[^}]*\bx25519\b[^}]*\} from '@noble\/curves\/ed25519\.js)'/;

function trim(code: string, id: string): string {
  if (id.endsWith('yjs.mjs')) return trimYjs(code);
  return id.includes('/@noble/') ? withoutErrorMessages(code) : code.replace(KEY_EXCHANGE_IMPORT, "$1?copy'");
}

export const trimLibraries = (): Plugin => ({
  name: 'omi:trim-libraries',
  apply: 'build',
  enforce: 'pre',
  resolveId: {
    filter: {
      id: /^lib0\/logging|\/environment(\.js)?$|\/montgomery\.js$|\?copy$/,
    },
    async handler(id, importer = '') {
      if (id.startsWith('lib0/logging')) return replacement('logging');
      if (id.includes('/environment')) {
        return id.startsWith('lib0/') || importer.includes('/lib0/') ? replacement('environment') : null;
      }
      // The key exchange's own module is copied too, or the first download would hold it for the original.
      if (!id.endsWith('?copy') && !importer.endsWith('?copy')) return null;
      const original = await this.resolve(id.replace('?copy', ''), importer.replace('?copy', ''));
      return original && { id: `${original.id}?copy`, moduleSideEffects: false };
    },
  },
  transform: {
    filter: { id: /\/yjs\/dist\/yjs\.mjs$|\/@noble\/(curves|hashes)\/|\/src\/deal\// },
    handler: (code, id) => ({ code: trim(code, id), map: null }),
  },
});
