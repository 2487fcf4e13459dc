// Substitution in TypeScript, for one vector at a time. The rows of a supernode start with its own columns, so its square
// needs no treatment apart.
import { allocate, conjIf, div, get, isZero, set, sub } from '../../core/d-precision.js';
import type { Op } from '../../core/flags.js';
import type { NCformat, SCformat } from '../structs.js';
import { gather, subtractColumn, subtractFourColumns } from '../support/d-sparse-loops.js';

/** The factors of a square matrix, and their values. */
export interface Factors {
  readonly n: number;
  readonly L: SCformat;
  readonly U: NCformat;
  readonly l: Float64Array;
  readonly u: Float64Array;
}

/** The steps of a solve with op(L·U), on vectors X that it holds. */
export interface Sweeps {
  /** Row `order[i]` of X becomes row i of the `count` columns from `b[ib]` on. Without an order, row i does. */
  load(op: Op, order: Int32Array | undefined, count: number, b: Float64Array, ib: number, ldb: number): void;
  /** The reverse. */
  store(op: Op, order: Int32Array | undefined, count: number, b: Float64Array, ib: number, ldb: number): void;
  /** X := op(L)⁻¹·X */
  lower(op: Op): void;
  /** X := op(U)⁻¹·X; if `unit`, with ones in place of the diagonal. */
  upper(op: Op, unit: boolean): void;
}

/** The rows from which four columns at a time are faster. */
const TALL = 12;

export class PlainSweeps implements Sweeps {
  private readonly x: Float64Array;

  constructor(private readonly factors: Factors) {
    this.x = allocate(factors.n);
  }

  load(_op: Op, order: Int32Array | undefined, _count: number, b: Float64Array, ib: number): void {
    for (let i = 0; i < this.factors.n; i++) set(this.x, order ? order[i] : i, get(b, ib + i));
  }

  store(_op: Op, order: Int32Array | undefined, _count: number, b: Float64Array, ib: number): void {
    for (let i = 0; i < this.factors.n; i++) set(b, ib + i, get(this.x, order ? order[i] : i));
  }

  lower(op: Op): void {
    if (op === 'N') forwardLower(this.factors, this.x);
    else backwardLower(this.factors, op === 'C', this.x);
  }

  upper(op: Op, unit: boolean): void {
    if (op === 'N') backwardUpper(this.factors, unit, this.x);
    else forwardUpper(this.factors, op === 'C', unit, this.x);
  }
}

function forwardLower({ n, L, l }: Factors, x: Float64Array): void {
  const { nzval_colptr, rowind, rowind_colptr, col_to_sup, sup_to_col } = L;
  for (let head = 0; head < n;) {
    const next = sup_to_col[col_to_sup[head] + 1], rows = rowind_colptr[head], height = rowind_colptr[head + 1] - rows;
    for (let k = 0, top = nzval_colptr[head], width = next - head; k < width;) {
      // Of four columns, only the rows in their own triangle are done one by one.
      const isFour = k + 4 <= width && height - k >= TALL, stop = isFour ? k + 4 : k + 1, bottom = isFour ? stop : height;
      for (; k < stop; k++, top += height) subtractColumn(bottom - k - 1, l, top + k + 1, rowind, rows + k + 1, x, head + k);
      if (isFour) subtractFourColumns(height - k, l, top - 4 * height + k, height, rowind, rows + k, x, head + k - 4);
    }
    head = next > head ? next : n;
  }
}

function backwardUpper({ n, L, l, U, u }: Factors, unit: boolean, x: Float64Array): void {
  const { nzval_colptr, rowind, rowind_colptr, col_to_sup, sup_to_col } = L, { colptr, rowind: upperRows } = U;
  for (let j = n - 1; j >= 0; j--) {
    if (isZero(get(x, j))) continue;
    const head = sup_to_col[col_to_sup[j]], top = nzval_colptr[j], p = colptr[j];
    if (!unit) set(x, j, div(get(x, j), get(l, top + j - head)));
    subtractColumn(j - head, l, top, rowind, rowind_colptr[head], x, j);
    subtractColumn(colptr[j + 1] - p, u, p, upperRows, p, x, j);
  }
}

function backwardLower({ n, L, l }: Factors, conjugate: boolean, x: Float64Array): void {
  const { nzval_colptr, rowind, rowind_colptr, col_to_sup, sup_to_col } = L;
  for (let j = n - 1; j >= 0; j--) {
    const head = sup_to_col[col_to_sup[j]], skipped = j + 1 - head, below = nzval_colptr[j] + skipped;
    const known = gather(nzval_colptr[j + 1] - below, l, below, rowind, rowind_colptr[head] + skipped, x, 0, 1, conjugate);
    set(x, j, sub(get(x, j), known));
  }
}

function forwardUpper({ n, L, l, U, u }: Factors, conjugate: boolean, unit: boolean, x: Float64Array): void {
  const { nzval_colptr, rowind, rowind_colptr, col_to_sup, sup_to_col } = L, { colptr } = U;
  for (let j = 0; j < n; j++) {
    const head = sup_to_col[col_to_sup[j]], top = nzval_colptr[j], p = colptr[j];
    const outside = gather(colptr[j + 1] - p, u, p, U.rowind, p, x, 0, 1, conjugate);
    const inside = gather(j - head, l, top, rowind, rowind_colptr[head], x, 0, 1, conjugate);
    set(x, j, sub(sub(get(x, j), outside), inside));
    if (!unit) set(x, j, div(get(x, j), conjIf(get(l, top + j - head), conjugate)));
  }
}
