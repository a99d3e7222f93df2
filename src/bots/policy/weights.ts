// Stores the policy's weights as a string, to keep the download small.
/** Stored weights are whole numbers of this step, a character each. */
const STEP = 1 / 8;
const DIGITS = "#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[]^_`abcdefghijklmnopqrstuvwxyz{|}~";
const ZERO = DIGITS.length >> 1;

export const packWeights = (weights: Float32Array): string =>
  Array.from(weights, (weight) => DIGITS[Math.max(0, ZERO + Math.min(ZERO, Math.round(weight / STEP)))]).join(
    '',
  );

export const unpackWeights = (text: string): Float32Array =>
  Float32Array.from(text, (digit) => (DIGITS.indexOf(digit) - ZERO) * STEP);
