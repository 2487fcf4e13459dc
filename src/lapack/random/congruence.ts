// The multiplicative congruential generator with modulus 2⁴⁸, and the multiplier that Fishman recommends in "Multiplicative
// congruential random number generators with modulus 2^β". A double holds such numbers, but not their products.

const MULTIPLIER = 33952834046453;
const HALF = 2 ** 24, MODULUS = 2 ** 48;
/** A seed is given as four digits of this base. */
export const BASE = 4096;
/** The most numbers that one call draws. */
export const BATCH = 128;

let powers: Float64Array | undefined;

/** x mod 2ᵏ, for 2ᵏ = `power`. The operator % is far slower on numbers this large. */
export function remainder(x: number, power: number): number {
  return x - Math.floor(x / power) * power;
}

function product(x: number, y: number): number {
  const xLow = remainder(x, HALF), yLow = remainder(y, HALF), crossed = ((x - xLow) * yLow + (y - yLow) * xLow) / HALF;
  return remainder(remainder(crossed, HALF) * HALF + xLow * yLow, MODULUS);
}

function findPowers(): Float64Array {
  const table = new Float64Array(BATCH).fill(MULTIPLIER);
  for (let i = 1; i < BATCH; i++) table[i] = product(table[i - 1], MULTIPLIER);
  return table;
}

/** The state of the generator i + 1 steps after `seed`, for i < BATCH. */
export function stateAfter(seed: number, i: number): number {
  return product(seed, (powers ??= findPowers())[i]);
}

/** The seed with 2 added to each digit. */
export function nudged(seed: number): number {
  return remainder(seed + 2 * (BASE ** 3 + BASE ** 2 + BASE + 1), MODULUS);
}

export function readSeed(iseed: Int32Array): number {
  return ((iseed[0] * BASE + iseed[1]) * BASE + iseed[2]) * BASE + iseed[3];
}

export function writeSeed(seed: number, iseed: Int32Array): void {
  for (let k = 3; k >= 0; k--, seed = Math.floor(seed / BASE)) iseed[k] = remainder(seed, BASE);
}

/** What is wrong with a seed. It may be asked of an argument not yet checked. */
export function seedFault(iseed: Int32Array | undefined): string | undefined {
  for (let k = 0; k < 4 && iseed; k++) {
    if (iseed[k] < 0 || iseed[k] >= BASE) return `must hold numbers from 0 to ${BASE - 1}, but iseed[${k}] is ${iseed[k]}`;
  }
  return undefined;
}
