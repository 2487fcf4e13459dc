// Whether a singular matrix gives an exactly zero pivot is up to rounding errors, and differs from solver to solver. But
// doubles are fractions, so the determinant can be found without error, modulo a prime.
import { asDense } from '../../matrix/storage/convert.js';
import type { Dense, Matrix } from '../../matrix/storage/operand.js';

/** The work is n³/3 for each prime, with no SIMD. */
const LARGEST_ORDER = 500;
/** Primes whose squares doubles hold exactly, each with a square root of −1. All three divide a determinant by chance once in 10²³. */
const PRIMES = [[60000013, 15927316], [60000049, 5548375], [60000113, 2446183]];

/** Whether the determinant of a square, finite A is zero. A matrix that is too large to tell gets false. */
export function isExactlySingular(A: Matrix): boolean {
  if (A.rows > LARGEST_ORDER) return false;
  return PRIMES.every(([prime, imaginaryUnit]) => isSingularModulo(prime, A.rows, residues(asDense(A), prime, imaginaryUnit)));
}

/** The entries of 2^1074·A, which are integers, modulo the prime. */
function residues({ rows: n, field, values }: Dense, prime: number, imaginaryUnit: number): Float64Array {
  const powers = [1], bits = new DataView(new ArrayBuffer(8));
  while (powers.length < 2048) powers.push((2 * powers[powers.length - 1]) % prime);
  const residue = (value: number): number => {
    bits.setFloat64(0, Math.abs(value));
    const exponent = bits.getUint16(0) >> 4, fraction = (bits.getUint32(0) & 0xfffff) * 2 ** 32 + bits.getUint32(4);
    const size = exponent === 0 ? fraction % prime : (((fraction + 2 ** 52) % prime) * powers[exponent - 1]) % prime;
    return value < 0 ? -size : size;
  };
  if (field === 'real') return values.map(residue);
  return Float64Array.from({ length: n * n }, (_, k) => (residue(values[2 * k]) + imaginaryUnit * residue(values[2 * k + 1])) % prime);
}

/** Eliminates by columns, multiplying in place of dividing. Residues lie strictly between −prime and prime. */
function isSingularModulo(prime: number, n: number, a: Float64Array): boolean {
  const columns = Array.from({ length: n }, (_, j) => a.subarray(j * n, (j + 1) * n));
  for (let k = 0; k < n; k++) {
    const found = columns.findIndex((column) => column[k] !== 0);
    if (found < 0) return true;
    const [pivotColumn] = columns.splice(found, 1), pivot = pivotColumn[k];
    for (const column of columns) {
      const factor = column[k];
      for (let i = k + 1; factor !== 0 && i < n; i++) {
        const combined = pivot * column[i] - factor * pivotColumn[i];
        column[i] = combined - prime * Math.round(combined / prime);
      }
    }
  }
  return false;
}
