/** The format of a save's readable part, which its front matter gives as `omiSave`. */
export const SAVE_VERSION = 1;
/**
 * The newest format of a save's signed block. Version 2 differs from 1 only in that it may hold courts and the
 * redeal. It is written only when it does, because the first release ignores rules that it does not know.
 */
export const BLOCK_VERSION = 2;
export const MAX_MEGABYTES = 1;
export const MAX_BYTES = MAX_MEGABYTES * 1024 * 1024;

/** The most finished rounds, and the most tokens in any one figure, that a save may state. */
export const MAX_ROUNDS = 9998;
export const MAX_TOKENS = 999;
