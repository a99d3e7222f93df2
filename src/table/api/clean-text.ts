/** In characters as people count them. */
export const NAME_LENGTH = 12;
export const CHAT_LENGTH = 200;
/** Bounds what stacked combining marks can add: UTF-16 units for each character allowed. */
export const UNITS_PER_CHARACTER = 12;

// Control characters, line separators, and the direction overrides that could reorder the text around a name.
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

function characters(text: string): string[] {
  // Firefox before 125 has no Segmenter; a base with its marks and joiners is close enough there.
  if (!('Segmenter' in Intl)) return text.match(/\P{M}(?:\p{M}|\u200d.)*/gsu) ?? [];
  return Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment);
}

function clean(text: string, length: number): string {
  const line = text.replace(UNPRINTABLE, ' ').replace(/\s+/g, ' ').trim();
  if (line.length <= length) return line;
  const kept = characters(line).slice(0, length);
  while (kept.join('').length > length * UNITS_PER_CHARACTER) kept.pop();
  return kept.join('').trim();
}

export const cleanName = (text: string): string => clean(text, NAME_LENGTH);
export const cleanChat = (text: string): string => clean(text, CHAT_LENGTH);
