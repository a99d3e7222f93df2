// Makes room names, and reads them back from whatever people and chat apps have made of them.

/** Leaves out i, l, o, 0 and 1, which are mistaken for one another when a name is read or typed. */
export const NAME_ALPHABET = 'abcdefghjkmnpqrstuvwxyz23456789';
const LONGEST = 200;

const GROUP = `[${NAME_ALPHABET}]{4}`;
/** A generated name that is not part of a longer one, as it would be in `abcd-efgh-jkmn-pqrs-2`. */
const GENERATED_WITHIN = new RegExp(`(?:^|[^\\w-])_*(${GROUP}(?:-${GROUP}){3})(?![-_]*[a-z\\d])`);
const GENERATED_ID = new RegExp(`^(${GROUP}){4}$`);

/** Four groups of four: 79 bits, far too many to guess. `looksGenerated` is true of each. */
export function newRoomName(): string {
  const letters = Array.from(
    crypto.getRandomValues(new Uint32Array(16)),
    (n) => NAME_ALPHABET[n % NAME_ALPHABET.length],
  );
  const name = letters.join('').replace(/.{4}(?!$)/g, '$&-');
  return readsAsWords(name) ? newRoomName() : name;
}

/** Whether each part could be a word or a number, as in `best-game-ever-2345`. A person chose such a name. */
export const readsAsWords = (name: string): boolean =>
  name.split('-').every((part) => /^([a-z]*[aeiouy][a-z]*|\d+)$/.test(part));

export const looksGenerated = (name: string): boolean =>
  GENERATED_ID.test(roomId(name)) && !readsAsWords(name);

function generatedNameIn(text: string): string | undefined {
  const name = GENERATED_WITHIN.exec(text)?.[1];
  return name && !readsAsWords(name) ? name : undefined;
}

/**
 * Undoes what typing and chat apps do to the `room` of a link. Null if there is no name in it. A generated name
 * is picked out of any text. A name that people chose may hold any words, so only what cannot be meant is cut.
 */
export function roomNameFrom(text: string | null): string | null {
  const plain = percentDecoded(text ?? '')
    // Tracking parameters that were appended with a second `?`, or escaped along with the name.
    .replace(/[?&#;](amp;)?[\w.-]+=.*$/s, '')
    .normalize('NFKC')
    .toLowerCase()
    // The rest of a Markdown or HTML link, or a second link.
    .replace(/(.)(\]\(|["']>|<\/|<br|https?:\/\/).*$/s, '$1');
  const visible = plain.replace(/[\p{Cc}\u200b\u200e\u200f\u2060\ufeff]/gu, '').trim();
  const bare = visible.replace(/^[\p{P}\s<>`~|]+|[\p{P}\s<>`~|]+$/gu, '') || visible;
  const name = [...bare.replace(/[\s+]+/g, '-')].slice(0, LONGEST).join('');
  return generatedNameIn(plain) ?? generatedNameIn(name) ?? (name || null);
}

/** Decodes as many times as the text was encoded. Text that is not valid percent-encoding stays as it is. */
export function percentDecoded(text: string): string {
  try {
    const plain = decodeURIComponent(text);
    return plain === text ? text : percentDecoded(plain);
  } catch {
    return text;
  }
}

/** What identifies a room. Names that differ only in their spaces, dashes and joiners are one room. */
export const roomId = (name: string): string => name.replace(/[\p{Pd}_]|\u200c|\u200d/gu, '') || name;
