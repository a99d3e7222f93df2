/** The newest format of save that is written and read. */
export const SAVE_VERSION = 1;
export const MAX_MEGABYTES = 1;
export const MAX_BYTES = MAX_MEGABYTES * 1024 * 1024;

// What a table accepts as a score to go on from.
export const MAX_TARGET = 99;
export const MAX_ROUNDS = 9998;
export const MAX_ROWS = 200;
export const MAX_TOKENS = 999;
