import { xchacha20poly1305 } from '@noble/ciphers/chacha.js';
import { scryptAsync } from '@noble/hashes/scrypt.js';
import { bytesToHex, concatBytes, randomBytes, utf8ToBytes } from '@noble/hashes/utils.js';
import { fromBase64, toBase64 } from 'lib0/buffer';

/**
 * Anyone can collect topics from a relay and test guesses at room names against them, so each guess is made to cost
 * 32 MB of memory and about a tenth of a second. Pages with different values here would never meet.
 */
const SCRYPT = { N: 2 ** 15, r: 8, p: 1, dkLen: 64 };
const SALT = 'omi nostr 1';
const NONCE_BYTES = 24;
/** Texts are padded to a multiple of this, so that their length says little about the addresses in them. */
const BLOCK = 256;

/** The topic and the key that the pages of one room share. Neither can be had without the room's name. */
export class RoomCipher {
  static async derive(secret: string): Promise<RoomCipher> {
    const bytes = await scryptAsync(secret, SALT, { ...SCRYPT, asyncTick: 40 });
    return new RoomCipher(bytesToHex(bytes.subarray(0, 32)), bytes.subarray(32));
  }

  constructor(
    readonly topic: string,
    private readonly key: Uint8Array,
  ) {}

  /** The nonce is random, so equal values give different texts, and their events have different ids. */
  seal(value: object): string {
    const json = JSON.stringify(value);
    const padded = json.padEnd(Math.ceil(json.length / BLOCK) * BLOCK);
    const nonce = randomBytes(NONCE_BYTES);
    return toBase64(concatBytes(nonce, xchacha20poly1305(this.key, nonce).encrypt(utf8ToBytes(padded))));
  }

  /** Null for anything that was not sealed under this room's key. */
  open(text: string): unknown {
    try {
      const bytes = fromBase64(text);
      const cipher = xchacha20poly1305(this.key, bytes.subarray(0, NONCE_BYTES));
      return JSON.parse(new TextDecoder().decode(cipher.decrypt(bytes.subarray(NONCE_BYTES))));
    } catch {
      return null;
    }
  }
}
