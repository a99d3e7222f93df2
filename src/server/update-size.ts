import {
  createDecoder,
  hasContent,
  readAny,
  readUint8,
  readVarUint,
  peekUint8,
  type Decoder,
} from 'lib0/decoding';
import { KB } from './options.ts';

/** Roughly what Yjs spends on each, beyond its bytes. Every transaction also walks the list of authors. */
const COST = { author: 4 * KB, struct: 400, value: 64, subdocument: 4 * KB };
const MOST_DEPTH = 32;

/** The codes of Yjs's update format, version 1. */
const KIND = {
  gc: 0,
  deleted: 1,
  json: 2,
  binary: 3,
  string: 4,
  embed: 5,
  format: 6,
  type: 7,
  any: 8,
  doc: 9,
  skip: 10,
};
const HAS = { origin: 0x80, rightOrigin: 0x40, key: 0x20 };
const NAMED_TYPES = [3, 5];
const VALUE = { bytes: 116, array: 117, object: 118, string: 119 };

export interface Weight {
  readonly all: number;
  /** The part that a document does not hold yet, and any deletions. */
  readonly fresh: number;
}

class UpdateReader {
  readonly #decoder: Decoder;
  #extra = 0;

  constructor(update: Uint8Array) {
    this.#decoder = createDecoder(update);
  }

  get #total(): number {
    return this.#decoder.pos + this.#extra;
  }

  read(clockOf: (author: number) => number): Weight {
    let fresh = 0;
    for (let authors = this.#number(); authors > 0; authors--) {
      const structs = this.#number();
      const author = this.#number();
      let clock = this.#number();
      const held = clockOf(author);
      for (let index = 0; index < structs; index++) {
        const before = this.#total;
        this.#extra += COST.struct + (clock === 0 ? COST.author : 0);
        const length = this.#struct(author, clock);
        clock += length;
        if (length === 0 || !Number.isSafeInteger(clock)) throw new Error('Bad length.');
        if (clock > held) fresh += this.#total - before;
      }
    }
    for (let authors = this.#number(); authors > 0; authors--) {
      this.#number();
      for (let ranges = this.#number(); ranges > 0; ranges--) {
        this.#number();
        if (this.#number() === 0) throw new Error('Empty deletion.');
        this.#extra += COST.value;
        fresh += COST.value;
      }
    }
    if (hasContent(this.#decoder)) throw new Error('Bytes after the end.');
    return { all: this.#total, fresh };
  }

  #number(): number {
    return readVarUint(this.#decoder);
  }

  /** Steps over a string or a run of bytes, and returns its length. */
  #bytes(): number {
    const length = this.#number();
    this.#decoder.pos += length;
    return length;
  }

  #jsonText(): void {
    const length = this.#bytes();
    this.#extra += COST.value + (length * COST.value) / 2;
  }

  #reference(author: number, clock: number): void {
    const [to, at] = [this.#number(), this.#number()];
    if (to === author && at >= clock) throw new Error('A struct refers to its own future.');
  }

  /** Returns how many ticks of its author's clock the struct takes. */
  #struct(author: number, clock: number): number {
    const info = readUint8(this.#decoder);
    const kind = info & 0x1f;
    if (kind === KIND.gc || info === KIND.skip) return this.#number();
    if (info & HAS.origin) this.#reference(author, clock);
    if (info & HAS.rightOrigin) this.#reference(author, clock);
    if (!(info & (HAS.origin | HAS.rightOrigin))) {
      if (this.#number() === 1) this.#bytes();
      else this.#reference(author, clock);
      if (info & HAS.key) this.#bytes();
    }
    return this.#content(kind);
  }

  #content(kind: number): number {
    switch (kind) {
      case KIND.deleted:
        return this.#number();
      case KIND.any:
      case KIND.json: {
        const count = this.#number();
        for (let index = 0; index < count; index++) {
          if (kind === KIND.any) this.#value(0);
          else this.#jsonText();
        }
        return count;
      }
      case KIND.string: {
        const length = this.#bytes();
        const { arr, pos } = this.#decoder;
        return Buffer.from(arr.subarray(pos - length, pos)).toString().length;
      }
      case KIND.binary:
        this.#bytes();
        return 1;
      case KIND.format:
      case KIND.embed:
        if (kind === KIND.format) this.#bytes();
        this.#jsonText();
        return 1;
      case KIND.type:
        if (NAMED_TYPES.includes(this.#number())) this.#bytes();
        this.#extra += COST.struct;
        return 1;
      case KIND.doc:
        this.#bytes();
        this.#value(0);
        this.#extra += COST.subdocument;
        return 1;
      default:
        throw new Error('Unknown content.');
    }
  }

  #value(depth: number): void {
    if (depth > MOST_DEPTH) throw new Error('Nested too deeply.');
    this.#extra += COST.value;
    const type = peekUint8(this.#decoder);
    if (type > VALUE.string) {
      readAny(this.#decoder);
      return;
    }
    this.#decoder.pos++;
    if (type === VALUE.string || type === VALUE.bytes) {
      this.#bytes();
      return;
    }
    if (type !== VALUE.array && type !== VALUE.object) throw new Error('Unknown value.');
    for (let count = this.#number(); count > 0; count--) {
      if (type === VALUE.object) this.#bytes();
      this.#value(depth + 1);
    }
  }
}

/**
 * Estimates the memory that a Yjs update would take, and throws if it is malformed. Decoding it to find out
 * would not do: a few megabytes of tiny structs decode to gigabytes.
 */
export const estimateUpdateSize = (
  update: Uint8Array,
  clockOf: (author: number) => number = () => 0,
): Weight => new UpdateReader(update).read(clockOf);
