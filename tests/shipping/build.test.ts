import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { describe, expect, onTestFinished, test } from 'vitest';
import * as Y from 'yjs';
import { siteUrl, withAbsolutePicture } from '../../src/build/hosting.ts';
import { trimYjs, withoutErrorMessages } from '../../src/build/trim-libraries.ts';

describe("a link's picture", () => {
  test.each([
    [{ SITE_URL: 'https://example.org/omi' }, 'https://example.org/omi/unfurl.jpg'],
    [{ SITE_URL: 'https://example.org/omi/' }, 'https://example.org/omi/unfurl.jpg'],
    [{ SITE_URL: 'https://example.org/omi/index.html' }, 'https://example.org/omi/unfurl.jpg'],
    [{ NETLIFY: 'true', URL: 'https://example.org' }, 'https://example.org/unfurl.jpg'],
    [{ CF_PAGES_URL: 'https://example.org' }, 'https://example.org/unfurl.jpg'],
  ])('with %j', (env, picture) => {
    expect(withAbsolutePicture(readFileSync('index.html', 'utf8'), siteUrl(env))).toContain(
      `content="${picture}"`,
    );
  });

  test('a URL variable that is not from Netlify is left alone', () => {
    expect(siteUrl({ URL: 'https://example.org' })).toBeNull();
  });

  test.each(['example.org/omi', 'https://example.org/?room=a', 'https://'])('%s is refused', (SITE_URL) => {
    expect(() => siteUrl({ SITE_URL })).toThrow(`but is "${SITE_URL}"`);
  });
});

describe("the page's trimmed Yjs", () => {
  const original = readFileSync('node_modules/yjs/dist/yjs.mjs', 'utf8');

  async function loadTrimmed() {
    // Under node_modules, where its imports are found.
    mkdirSync('node_modules/.cache', { recursive: true });
    const folder = mkdtempSync(`${process.cwd()}/node_modules/.cache/omi-`);
    onTestFinished(() => rmSync(folder, { recursive: true }));
    writeFileSync(`${folder}/yjs.mjs`, trimYjs(original));
    return import(`${folder}/yjs.mjs`);
  }

  test('holds back updates and deletions that come early, passes them on, and applies them in the end', async () => {
    const Trimmed = await loadTrimmed();
    const [author, page, reader] = [new Y.Doc(), new Trimmed.Doc(), new Y.Doc()];
    const updates = [];
    author.on('update', (update) => updates.push(update));
    for (const key of ['a', 'b', 'c']) author.getMap('table').set(key, key);
    author.getMap('table').delete('b');
    const [first, ...later] = updates;
    for (const update of later.reverse()) Trimmed.applyUpdate(page, update);
    for (const update of [Trimmed.encodeStateAsUpdate(page), first]) Y.applyUpdate(reader, update);
    Trimmed.applyUpdate(page, first);
    for (const doc of [page, reader]) expect(doc.getMap('table').toJSON()).toEqual({ a: 'a', c: 'c' });
  });

  test('takes in and passes on content of the kinds that it cannot edit', async () => {
    const Trimmed = await loadTrimmed();
    expect(Trimmed.Text.prototype.insert).toBeUndefined();

    const [author, page, reader] = [new Y.Doc(), new Trimmed.Doc(), new Y.Doc()];
    const changed = new Set();
    page.getMap('table').observe(({ keysChanged }) => keysChanged.forEach((key) => changed.add(key)));
    author.on('update', (update) => Trimmed.applyUpdate(page, update));
    const table = author.getMap('table');
    const text = table.set('text', new Y.Text('plain and bold'));
    text.format(10, 4, { bold: true });
    text.delete(8, 4);
    table.set('list', Y.Array.from([1, 2, new Y.Map()])).delete(0);
    const element = new Y.XmlElement('p');
    element.insert(0, [new Y.XmlText('words'), new Y.XmlHook('hook')]);
    table.set('xml', new Y.XmlFragment()).insert(0, [element]);
    element.setAttribute('id', 'a');
    table.set('record', 'a move');

    Y.applyUpdate(reader, Trimmed.encodeStateAsUpdate(page));
    expect(reader.getMap('table').toJSON()).toEqual(table.toJSON());
    expect([...changed]).toEqual(['text', 'list', 'xml', 'record']);
  });

  test('stops the build if an upgrade has renamed a class', () => {
    expect(() => trimYjs(original.replace('class YText ', 'class YRichText '))).toThrow('Yjs has changed');
  });
});

test('a library loses the wording of its errors, and keeps its checks', () => {
  const code = 'if (bad) throw new RangeError(`bad: ${name("x")}`,); else throw error;';
  expect(withoutErrorMessages(code)).toBe('if (bad) throw new RangeError(); else throw error;');
});
