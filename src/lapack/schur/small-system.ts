// Gaussian elimination with complete pivoting, for the equations of order 4 or less that two diagonal blocks give.

/** A real system, held in double precision whatever the precision of its data. */
export class SmallSystem {
  /** Entry (i, j) is at i + 4j. */
  protected readonly matrix = new Float64Array(16);
  /** The right side, and then the solution. */
  readonly x = new Float64Array(4);
  /** The power of two, at most 1, by which the right side was multiplied. */
  scale = 1;
  /** Whether a pivot was raised. */
  perturbed = false;
  private readonly pivotColumns = new Int32Array(4);

  /** Solves with no pivot below `leastPivot`, and scales so that no unknown exceeds `limit`. */
  protected eliminate(order: number, leastPivot: number, limit: number): void {
    const { matrix, x, pivotColumns } = this;
    let scale = 1;
    this.perturbed = false;
    for (let k = 0; k < order; k++) {
      this.bringPivot(order, k);
      if (Math.abs(matrix[5 * k]) < leastPivot) {
        matrix[5 * k] = leastPivot;
        this.perturbed = true;
      }
      const pivot = matrix[5 * k];
      for (let i = k + 1; i < order; i++) {
        const multiplier = matrix[i + 4 * k] / pivot;
        x[i] -= multiplier * x[k];
        for (let j = k + 1; j < order; j++) matrix[i + 4 * j] -= multiplier * matrix[k + 4 * j];
      }
      // No entry exceeds the pivot of its row, so each step of the substitution at most doubles the unknowns
      const room = limit / 8 * Math.abs(pivot);
      if (Math.abs(x[k]) > room) scale = Math.min(scale, scaleToFit(Math.abs(x[k]), room));
    }
    for (let k = order - 1; k >= 0; k--) {
      const pivot = matrix[5 * k];
      let unknown = x[k] * scale / pivot;
      for (let j = k + 1; j < order; j++) unknown -= matrix[k + 4 * j] / pivot * x[j];
      x[k] = unknown;
    }
    for (let k = order - 2; k >= 0; k--) exchange(x, k, pivotColumns[k]);
    this.scale = scale;
  }

  /** Moves the largest entry that is left to (k, k). */
  private bringPivot(order: number, k: number): void {
    const { matrix } = this;
    let best = 5 * k, largest = 0;
    for (let j = k; j < order; j++) {
      for (let at = k + 4 * j, end = order + 4 * j; at < end; at++) {
        const size = Math.abs(matrix[at]);
        if (size > largest) {
          largest = size;
          best = at;
        }
      }
    }
    const row = best & 3, column = best >> 2;
    if (row !== k) {
      for (let j = k; j < order; j++) exchange(matrix, k + 4 * j, row + 4 * j);
      exchange(this.x, k, row);
    }
    if (column !== k) for (let i = 0; i < order; i++) exchange(matrix, i + 4 * k, i + 4 * column);
    this.pivotColumns[k] = column;
  }
}

function exchange(x: Float64Array, i: number, j: number): void {
  const held = x[i];
  x[i] = x[j];
  x[j] = held;
}

/** A power of two, at most 1, that takes `size` to `room` or a little less. No scale helps an infinite size, so that gets 1. */
export function scaleToFit(size: number, room: number): number {
  let scale = 1;
  if (size < Infinity) while (size * scale > room) scale /= 4;
  return scale;
}
