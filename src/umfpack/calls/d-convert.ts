// The routines that turn one form of a sparse matrix into another.
// @twins z
import { add, check, conjIf, ZERO } from '../../core/d-precision.js';
import { invertPermutation } from '../../ordering/pattern.js';
import { isPermutation, optional, patternStatus, shapeStatus, unlessOutOfMemory } from '../arguments.js';
import { UMFPACK_ERROR_argument_missing, UMFPACK_ERROR_invalid_permutation, UMFPACK_OK } from '../constants.js';
import { checkValues, read, valuesOf, write } from '../d-values.js';
import { compressTriplets, countsToStarts, tripletStatus } from './triplets.js';

type Indices = Int32Array | null;
type Reals = Float64Array | null;

export function tripletToCol(
  routine: string, rows: number, columns: number, nz: number, Ti: Indices, Tj: Indices, Tx: Reals, Tz: Reals,
  Ap: Indices, Ai: Indices, Ax: Reals, Az: Reals, Map: Indices,
): number {
  if (!Ti || !Tj || !Ap || !Ai) return UMFPACK_ERROR_argument_missing;
  const status = tripletStatus(routine, rows, columns, nz, Ti, Tj);
  if (status !== UMFPACK_OK) return status;
  if (!Tz || !Az) Tz = Az = null;
  const checker = check(routine).integers('Ti', Ti, nz).integers('Tj', Tj, nz);
  checkValues(checker, 'Tx', Tx, Tz, nz, optional(Tx && Ax)).integers('Ap', Ap, columns + 1, 'out').integers('Ai', Ai, nz, 'out');
  checkValues(checker, 'Ax', Ax, Az, nz, optional(Tx && Ax, 'out')).integers('Map', Map, nz, optional(Map, 'out')).finish();

  return unlessOutOfMemory(() => {
    const map = Map ?? new Int32Array(nz);
    compressTriplets(rows, columns, nz, Ti, Tj, Ap, Ai, map);
    if (!Tx || !Ax) return UMFPACK_OK;
    const from = valuesOf(Tx, Tz), to = valuesOf(Ax, Az);
    for (let p = 0; p < Ap[columns]; p++) write(to, p, ZERO);
    for (let k = 0; k < nz; k++) write(to, map[k], add(read(to, map[k]), read(from, k)));
    return UMFPACK_OK;
  });
}

export function transpose(
  routine: string, rows: number, columns: number, Ap: Indices, Ai: Indices, Ax: Reals, Az: Reals, P: Indices, Q: Indices,
  Rp: Indices, Ri: Indices, Rx: Reals, Rz: Reals, conjugate: number | boolean | null,
): number {
  if (!Ap || !Ai || !Rp || !Ri) return UMFPACK_ERROR_argument_missing;
  const status = shapeStatus(routine, rows, columns) || patternStatus(routine, { rows, columns, colptr: Ap, rowind: Ai });
  if (status !== UMFPACK_OK) return status;
  if (!Az || !Rz) Az = Rz = null;
  const nz = Ap[columns], checker = check(routine).integers('Ap', Ap, columns + 1).integers('Ai', Ai, nz);
  checkValues(checker, 'Ax', Ax, Az, nz, optional(Ax && Rx)).integers('P', P, rows, optional(P)).integers('Q', Q, columns, optional(Q));
  checkValues(checker.integers('Rp', Rp, rows + 1, 'out').integers('Ri', Ri, nz, 'out'), 'Rx', Rx, Rz, nz, optional(Ax && Rx, 'out')).finish();
  if ((P && !isPermutation(rows, P)) || (Q && !isPermutation(columns, Q))) return UMFPACK_ERROR_invalid_permutation;

  return unlessOutOfMemory(() => {
    const position = P && invertPermutation(P.subarray(0, rows)), next = new Int32Array(rows + 1);
    const from = Ax && valuesOf(Ax, Az), to = Rx && valuesOf(Rx, Rz);
    for (let p = 0; p < nz; p++) next[position ? position[Ai[p]] : Ai[p]]++;
    Rp.set(countsToStarts(next));
    for (let k = 0; k < columns; k++) {
      for (let p = Ap[Q ? Q[k] : k], end = Ap[(Q ? Q[k] : k) + 1]; p < end; p++) {
        const q = next[position ? position[Ai[p]] : Ai[p]]++;
        Ri[q] = k;
        if (from && to) write(to, q, conjIf(read(from, p), Boolean(conjugate)));
      }
    }
    return UMFPACK_OK;
  });
}
