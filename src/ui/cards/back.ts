import { svg } from 'lit';

/** A ring of `count` pointed petals, from radius `from` out to `to`. */
function petals(count: number, from: number, to: number): string {
  const at = (step: number, radius: number): string => {
    const angle = (2 * Math.PI * step) / count;
    return `${(radius * Math.sin(angle)).toFixed(1)} ${(radius * Math.cos(angle)).toFixed(1)}`;
  };
  const belly = from + (to - from) * 0.7;
  return Array.from(
    { length: count },
    (_, i) =>
      `M${at(i - 0.5, from)}Q${at(i - 0.5, belly)} ${at(i, to)}Q${at(i + 0.5, belly)} ${at(i + 0.5, from)}`,
  ).join('');
}

const BO_LEAVES = [1, -1]
  .flatMap((x) =>
    [1, -1].map(
      (y) =>
        `M${23 * x} ${42 * y}c${8 * x} ${-7 * y} ${12 * x} ${3 * y} ${11 * x} ${13 * y}` +
        `c${-9 * x} ${-1 * y} ${-19 * x} ${-6 * y} ${-11 * x} ${-13 * y}`,
    ),
  )
  .join('');

export const LOTUS = petals(16, 17, 27) + petals(8, 7, 16);

const ring = (radius: number): string => `M0 ${-radius}a${radius} ${radius} 0 1 0 .01 0`;

/**
 * The lotus rings of a temple moonstone, with the flag's four bo leaves in the corners.
 * Two dozen backs are on the table at once, so it is made of only three shapes.
 */
export const back = svg`<rect x="-45" y="-65" width="90" height="130" rx="5" fill="var(--card-back)" />
  <path d="M-40-60h80V60h-80z${ring(29)}${ring(3)}" fill="none" stroke="#e9b23c" stroke-width="1.3" />
  <path d="${LOTUS}${petals(32, 31, 36)}${BO_LEAVES}M0-54l4 6-4 6-4-6zM0 54l4-6-4-6-4 6z" fill="#e9b23c" />`;
