// Leaves out i, l, o, 0 and 1, which are mistaken for one another when a name is read or typed.
const ALPHABET = 'abcdefghjkmnpqrstuvwxyz23456789';
const LONGEST = 200;

/** Four groups of four: 79 bits, far too many to guess. */
export function newRoomName(): string {
  const letters = Array.from(
    crypto.getRandomValues(new Uint32Array(16)),
    (n) => ALPHABET[n % ALPHABET.length],
  );
  return letters.join('').replace(/.{4}(?!$)/g, '$&-');
}

/** Undoes what typing and chat apps do to the `room` of a link. Null if there is no name in it. */
export function roomNameFrom(text: string | null): string | null {
  const name = decoded(text ?? '')
    // Tracking parameters that were appended with a second `?`, or escaped along with the name.
    .replace(/[?&#;](amp;)?[\w.-]+=.*$/s, '')
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\p{Cc}\u200b\u200e\u200f\u2060\ufeff]/gu, '')
    .trim();
  const bare = name.replace(/^[\p{P}\s<>`~|]+|[\p{P}\s<>`~|]+$/gu, '') || name;
  return [...bare.replace(/[\s+]+/g, '-')].slice(0, LONGEST).join('') || null;
}

function decoded(text: string): string {
  try {
    const plain = decodeURIComponent(text);
    return plain === text ? text : decoded(plain);
  } catch {
    return text;
  }
}

/** What identifies a room. Names that differ only in their spaces, dashes and joiners are one room. */
export const roomId = (name: string): string => name.replace(/[\p{Pd}_]|\u200c|\u200d/gu, '') || name;
