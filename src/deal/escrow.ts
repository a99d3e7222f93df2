import { seal, unseal } from './box.ts';
import { orNull } from './bytes.ts';
import { type Dealing, type DealKey, thresholdFor } from './dealing.ts';
import { at, BASE, readPoint, readScalar, scalarFrom, Scalars, writePoints, writeScalar } from './group.ts';
import { isProven, pointOf, prove } from './seed.ts';

/** A point on the line whose value at 0 is the seed. Dealer `n` holds the one at `n + 1`. */
interface Share {
  readonly x: bigint;
  readonly y: bigint;
}

/** A share on its way to someone who is to cover or take a seat. `holder` is the dealer it comes from. */
export interface Release {
  readonly holder: number;
  readonly box: string;
}

const keyPurpose = ({ id }: Dealing, dealer: number): string => `key ${id} ${dealer}`;

export function makeKey(dealing: Dealing, dealer: number, seed: string): DealKey {
  const slope = thresholdFor(dealing.dealers.length) > 1 ? scalarFrom('slope', seed) : 0n;
  const shareAt = (x: number): string => writeScalar(Scalars.create(readScalar(seed) + slope * BigInt(x)));
  return {
    point: pointOf(seed) ?? '',
    proof: prove(seed, keyPurpose(dealing, dealer)),
    slope: slope ? writePoints([BASE.multiply(slope)]) : '',
    boxes: dealing.dealers.map((key, holder) =>
      holder === dealer ? '' : seal(seed, key, shareAt(holder + 1)),
    ),
  };
}

/** Opens a boxed share. Null unless it lies on the line that the key commits to. */
function openShare(dealing: Dealing, key: DealKey, x: number, secret: Uint8Array, box: string): Share | null {
  return orNull(() => {
    const y = readScalar(unseal(secret, box));
    let expected = readPoint(key.point);
    if (thresholdFor(dealing.dealers.length) > 1) {
      expected = expected.add(readPoint(key.slope).multiplyUnsafe(BigInt(x)));
    }
    return BASE.multiply(y).equals(expected) ? { x: BigInt(x), y } : null;
  });
}

/** Whether every other dealer knows their seed and has given `holder` a true share of it. */
export function keysAreSound(
  dealing: Dealing,
  keys: readonly DealKey[],
  holder: number,
  secret: Uint8Array,
): boolean {
  return keys.every(
    (key, dealer) =>
      dealer === holder ||
      (isProven(key.point, keyPurpose(dealing, dealer), key.proof) &&
        openShare(dealing, key, holder + 1, secret, key.boxes[holder] ?? '') !== null),
  );
}

/** Seals to `recipient` what `holder` has of a dealer's seed: a share, or the seed itself if it is their own. */
export function release(
  keys: readonly DealKey[],
  dealer: number,
  holder: number,
  secret: Uint8Array,
  seed: string,
  recipient: string,
): string | null {
  const share = dealer === holder ? seed : orNull(() => unseal(secret, at(at(keys, dealer).boxes, holder)));
  // The deal's seed is revealed in the end, and by then so is the seed that the share belongs to.
  return share === null ? null : seal(seed, recipient, share);
}

/** A dealer's seed, from the shares sealed to this secret. False shares are left out. Null if too few remain. */
export function rebuild(
  dealing: Dealing,
  key: DealKey,
  dealer: number,
  secret: Uint8Array,
  releases: readonly Release[],
): string | null {
  const shares = releases.flatMap(
    ({ holder, box }) => openShare(dealing, key, holder === dealer ? 0 : holder + 1, secret, box) ?? [],
  );
  const whole = shares.find(({ x }) => x === 0n || thresholdFor(dealing.dealers.length) === 1);
  if (whole) return writeScalar(whole.y);
  const [a] = shares;
  const b = shares.find(({ x }) => x !== a?.x);
  if (!a || !b) return null;
  return writeScalar(Scalars.div(Scalars.create(a.y * b.x - b.y * a.x), Scalars.create(b.x - a.x)));
}
