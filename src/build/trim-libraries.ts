// Keeps out of the page's first download the parts of libraries that tree shaking cannot remove.
import { fileURLToPath } from 'node:url';
import { parseSync, type Plugin, Visitor } from 'vite';

const replacement = (name: string): string =>
  fileURLToPath(new URL(`./replacements/lib0-${name}.ts`, import.meta.url));

/**
 * Yjs's methods for editing and showing lists, rich text and XML, which Omi does not use. The classes stay, with
 * all that Yjs itself calls, so an update from a peer that holds such content is still applied and passed on.
 */
const UNUSED_YJS_METHODS: Record<string, string[]> = {
  YArray: ['clone', 'delete', 'forEach', 'from', 'get', 'push', 'slice', 'toArray', 'unshift'],
  YEvent: ['adds', 'changes', 'deletes', 'delta', 'keys'],
  YText: ['applyDelta', 'clone', 'delete', 'format', 'insert', 'insertEmbed', 'toDelta'],
  YTextEvent: ['changes', 'delta'],
  YXmlElement: ['clone', 'getAttributes', 'toDOM', 'toString'],
  YXmlFragment: [
    ...['clone', 'createTreeWalker', 'delete', 'forEach', 'get', 'insertAfter', 'push', 'querySelector'],
    ...['querySelectorAll', 'slice', 'toArray', 'toDOM', 'unshift'],
  ],
  YXmlHook: ['clone', 'toDOM'],
  YXmlText: ['clone', 'toDOM', 'toString'],
};

/** Throws if Yjs no longer has one of the methods, since the list must then be checked again. */
export function trimYjs(code: string): string {
  const cuts: { start: number; end: number }[] = [];
  new Visitor({
    ClassDeclaration({ id, body }) {
      const unused = UNUSED_YJS_METHODS[id?.name ?? ''] ?? [];
      for (const member of body.body) {
        const isNamed = member.type === 'MethodDefinition' && member.key.type === 'Identifier';
        if (isNamed && unused.includes(code.slice(member.key.start, member.key.end))) cuts.push(member);
      }
    },
  }).visit(parseSync('yjs.mjs', code).program);
  if (cuts.length !== Object.values(UNUSED_YJS_METHODS).flat().length) {
    throw new Error('Yjs has changed: check UNUSED_YJS_METHODS in src/build/trim-libraries.ts against it.');
  }
  return cuts.reduceRight((rest, { start, end }) => rest.slice(0, start) + rest.slice(end), code);
}

/**
 * A module goes whole into one output file. Signatures, which the first card needs, share theirs with the key
 * exchange, which only shared tables need. Importing that from a second copy lets it load later.
 */
const KEY_EXCHANGE_IMPORT = /(import \{[^}]*\bx25519\b[^}]*\} from '@noble\/curves\/ed25519\.js)'/;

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
    filter: { id: /\/yjs\/dist\/yjs\.mjs$|\/src\/deal\// },
    handler: (code, id) => ({
      code: id.endsWith('yjs.mjs') ? trimYjs(code) : code.replace(KEY_EXCHANGE_IMPORT, "$1?copy'"),
      map: null,
    }),
  },
});
