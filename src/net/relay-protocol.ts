// What Omi's pages and its relay add to Hocuspocus's protocol.

/** A page greets the relay with this token to say that it takes messages in pieces, and can be told of deletions. */
export const RELAY_TOKEN = 'omi-2';

/**
 * The type of a message that carries part of a larger one: the whole's length in bytes, then the part. On a slow
 * line the parts show progress, and keep the provider from taking a long download for a dead socket.
 */
export const PIECE_TYPE = 100;
export const PIECE_BYTES = 16 * 1024;
