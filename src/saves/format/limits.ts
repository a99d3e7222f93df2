/** The newest format of save that is written and read. */
export const SAVE_VERSION = 1;
export const MAX_MEGABYTES = 1;
export const MAX_BYTES = MAX_MEGABYTES * 1024 * 1024;

/** The most finished rounds, and the most tokens in any one figure, that a save may state. */
export const MAX_ROUNDS = 9998;
export const MAX_TOKENS = 999;
