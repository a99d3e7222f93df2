// Builds dist/omi.html: the whole game in one file, which needs no server and no other file.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import type { Plugin } from 'vite';
import { staticPolicy, withPolicy } from './hosting.ts';

/** Small enough to send through a chat app on a slow line. */
const MOST_BYTES = 1_500_000;

const NEW_WORKER = /new Worker\(\s*new URL\('([^']+)', import\.meta\.url\)(?:,\s*\{[^}]*\})?,?\s*\)/g;

/** The Licence dialog links to licences.txt, whose text this file holds in an element. */
const OPEN_LICENCES = `addEventListener('click', function (event) {
  var link = event.composedPath()[0];
  if (!/licences\\.txt$/.test(link.href)) return;
  var text = document.getElementById('licences').textContent;
  link.href = URL.createObjectURL(new Blob([text], { type: 'text/plain;charset=utf-8' }));
}, true);`;

const publicFile = (name: string): string => readFileSync(`src/public/${name}`, 'utf8');

/** Has Vite put each worker's code in the script that starts it. */
function withInlineWorkers(code: string): string {
  const paths: string[] = [];
  const body = code.replace(NEW_WORKER, (_, path: string) => `new InlineWorker${paths.push(path) - 1}()`);
  return (
    paths.map((path, index) => `import InlineWorker${index} from '${path}?worker&inline';`).join('') + body
  );
}

/** Most of the libraries' licences share their long paragraphs. Each is given once, and referred to after that. */
function withoutRepeats(licences: string): string {
  const firstUnder = new Map<string, string>();
  let library = '';
  const paragraphs = licences.split(/\n\s*\n/).map((paragraph) => {
    library = /^## (\S+)/.exec(paragraph)?.[1] ?? library;
    const words = paragraph.trim().split(/\s+/);
    const earlier = firstUnder.get(words.join(' '));
    if (!earlier) firstUnder.set(words.join(' '), library);
    return earlier && words.length > 20
      ? `${words.slice(0, 4).join(' ')} … (as under ${earlier})`
      : paragraph;
  });
  return paragraphs.join('\n\n');
}

/** The page, with the contents of each file in place of the reference to it. */
function assemble(page: string, built: { script: string; styles: string; licences: string }): string {
  const hashes: string[] = [];
  const inlineScript = (code: string, attributes = ''): string => {
    // Either of these would end the element, or stop it from ending. Browsers hash it with plain line ends.
    const text = code.replace(/<(?=\/script|!--)/gi, '\\x3C').replaceAll('\r\n', '\n');
    hashes.push(`'sha256-${createHash('sha256').update(text).digest('base64')}'`);
    return `<script${attributes}>${text}</script>`;
  };
  const icon = `data:image/svg+xml,${encodeURIComponent(publicFile('icon.svg'))}`;
  const [head, end] = page
    .replace(/<meta\s+(property="og:image|name="twitter:)[^>]*>|<link rel="apple-touch-icon"[^>]*>/g, '')
    .replace(/<script type="module"[^>]*><\/script>/, '')
    .replace(/href="[^"]*icon\.svg"/, () => `href="${icon}"`)
    .replace(/<link rel="stylesheet"[^>]*>/, () => `<style>${built.styles}</style>`)
    .replace(/<script\s+src="\.\/([^"]+)"([^>]*)><\/script>/g, (_, name: string, attributes: string) =>
      inlineScript(publicFile(name), attributes),
    )
    .split('</body>');
  const scripts = [
    inlineScript(publicFile('old-browser.js')),
    inlineScript(OPEN_LICENCES),
    inlineScript(built.script, ' type="module"'),
    `<script type="text/plain" id="licences">${built.licences.replace(/<(?=\/script|!--)/gi, '< ')}</script>`,
  ];
  const policy = staticPolicy({ scripts: hashes.join(' '), workers: 'blob:', fonts: 'data:' });
  return `${withPolicy(head!, policy)}${scripts.join('\n')}</body>${end}`;
}

export const singleFile = (): Plugin[] => [
  {
    name: 'omi:inline-workers',
    enforce: 'pre',
    transform: {
      filter: { id: /\/src\/.*\.ts$/, code: 'new Worker(' },
      handler: (code) => ({ code: withInlineWorkers(code), map: null }),
    },
  },
  {
    name: 'omi:single-file',
    generateBundle: {
      order: 'post',
      handler(_, bundle) {
        const take = (pattern: RegExp): string => {
          const file = Object.values(bundle).find(({ fileName }) => pattern.test(fileName));
          if (!file) return this.error(`The build made no file that matches ${pattern}.`);
          delete bundle[file.fileName];
          return file.type === 'chunk' ? file.code : Buffer.from(file.source).toString();
        };
        const source = assemble(take(/^index\.html$/), {
          script: take(/index-.*\.js$/),
          styles: take(/\.css$/),
          licences: withoutRepeats(take(/^licences\.txt$/)),
        });
        const left = Object.keys(bundle);
        if (left.length > 0) this.error(`omi.html would need other files: ${left.join(', ')}.`);
        const bytes = Buffer.byteLength(source);
        if (bytes >= MOST_BYTES) this.warn(`omi.html is ${bytes} bytes, and must stay under ${MOST_BYTES}.`);
        this.emitFile({ type: 'asset', fileName: 'omi.html', source });
      },
    },
  },
];
