// Turns a file's bytes into lines of text, in whichever encoding an editor saved it.
import { refuse } from '../format/errors.ts';
import { MAX_BYTES } from '../format/limits.ts';

export interface TextLine {
  /** From 1, as an editor counts. */
  readonly number: number;
  readonly text: string;
}

/** Windows-1252 from 0x80 to 0x9F. Some releases of Node decode that label as Latin-1. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

export const fromWindows1252 = (bytes: Uint8Array): string =>
  Array.from(bytes, (byte) => WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte)).join('');

function fromUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const points = Array.from({ length: bytes.length >> 2 }, (_, at) => view.getUint32(at * 4, littleEndian));
  return points.map((point) => String.fromCodePoint(point > 0x10ffff ? 0xfffd : point)).join('');
}

/** A save is mostly ASCII, so the positions of its zero bytes reveal UTF-16 or UTF-32 even without a byte-order mark. */
function decode(bytes: Uint8Array): string {
  const start = bytes.subarray(0, 256);
  const mostlyZero = (offset: number): boolean =>
    start.filter((byte, at) => at % 4 === offset && byte === 0).length > start.length / 8;
  if (mostlyZero(1) && mostlyZero(2)) return fromUtf32(bytes, mostlyZero(3));
  if (mostlyZero(1) || (bytes[0] === 0xff && bytes[1] === 0xfe))
    return new TextDecoder('utf-16le').decode(bytes);
  if (mostlyZero(0) || (bytes[0] === 0xfe && bytes[1] === 0xff))
    return new TextDecoder('utf-16be').decode(bytes);
  // A file with suit signs in UTF-8 is read as UTF-8, even if some other byte in it is invalid.
  const text = new TextDecoder().decode(bytes);
  return text.includes('\ufffd') && !/[♠-♧]/.test(text) ? fromWindows1252(bytes) : text;
}

/** The file's lines, whatever its encoding and line ends, without marks that cannot be seen. */
export function readLines(bytes: Uint8Array): TextLine[] {
  if (bytes.length > MAX_BYTES) refuse({ code: 'too-large' });
  const text = decode(bytes)
    // A byte-order mark, itself perhaps read through a code page, and the end-of-file mark of DOS.
    // eslint-disable-next-line no-control-regex
    .replace(/^(?:ï»¿|ÿþ|∩╗┐|´╗┐|Ôªø|п»ї|ď»ż|\?(?=-))|[\ufeff\u200b\u200e\u200f\0\x1a]/g, '')
    .replace(/\p{Zs}/gu, ' ');
  if (!text.trim()) refuse({ code: 'empty' });
  // A file converted to CRLF twice has CR CR LF.
  return text
    .split(/\r{0,2}\n|[\r\x85\u2028\u2029]/)
    .map((line, at) => ({ number: at + 1, text: line.trimEnd() }));
}
