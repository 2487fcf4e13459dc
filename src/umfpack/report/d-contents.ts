// The reports that check and print an array or an object.
// @twins z
import { check, COMPLEX, im, re, type Scalar, WIDTH } from '../../core/d-precision.js';
import { dimensionStatus, isPermutation, optional, patternStatus, shapeStatus } from '../arguments.js';
import { tripletStatus } from '../calls/triplets.js';
import * as U from '../constants.js';
import { forEachInL, forEachInU } from '../d-factors.js';
import { checkValues, read, valuesOf } from '../d-values.js';
import { isNumeric, isSymbolic, type UmfpackNumeric, type UmfpackSymbolic } from '../objects.js';
import { areValidFactors, isValidAnalysis } from '../saved/validity.js';
import { type Lister, listItems, reportObject } from './listing.js';

type Indices = Int32Array | null;
type Reals = Float64Array | null;

function format(x: Scalar): string {
  return COMPLEX ? `${re(x)} ${im(x) < 0 ? '-' : '+'} ${Math.abs(im(x))}i` : `${re(x)}`;
}

function formatEntry(row: number, column: number, real: Reals, imaginary: Reals, at: number): string {
  return `(${row}, ${column})${real ? ` ${format(read(valuesOf(real, imaginary), at))}` : ''}`;
}

/** Checks values that may be absent, and gives success. */
function valuesStatus(routine: string, name: string, real: Reals, imaginary: Reals, length: number): number {
  checkValues(check(routine), name, real, imaginary, length, optional(real)).finish();
  return U.UMFPACK_OK;
}

export function reportMatrix(
  routine: string, rows: number, columns: number, Ap: Indices, Ai: Indices, Ax: Reals, Az: Reals, byColumns: number | boolean, Control: Reals,
): number {
  const [length, lines] = byColumns ? [rows, columns] : [columns, rows];
  const verify = (): number => shapeStatus(routine, rows, columns) || (!Ap || !Ai ? U.UMFPACK_ERROR_argument_missing
    : patternStatus(routine, { rows: length, columns: lines, colptr: Ap, rowind: Ai }) || valuesStatus(routine, 'Ax', Ax, Az, Ap[lines]));
  return reportObject(routine, Control, `${rows}-by-${columns} matrix, by ${byColumns ? 'columns' : 'rows'}`, verify, (list) => {
    list(`${Ap?.[lines]} entries`, (line) => {
      for (let j = 0; Ap && Ai && j < lines; j++) {
        for (let p = Ap[j]; p < Ap[j + 1]; p++) line(() => (byColumns ? formatEntry(Ai[p], j, Ax, Az, p) : formatEntry(j, Ai[p], Ax, Az, p)));
      }
    });
  });
}

export function reportTriplet(
  routine: string, rows: number, columns: number, nz: number, Ti: Indices, Tj: Indices, Tx: Reals, Tz: Reals, Control: Reals,
): number {
  const verify = (): number => (
    !Ti || !Tj ? U.UMFPACK_ERROR_argument_missing
      : tripletStatus(routine, rows, columns, nz, Ti, Tj) || valuesStatus(routine, 'Tx', Tx, Tz, nz));
  return reportObject(routine, Control, `${rows}-by-${columns} matrix of ${nz} triplets`, verify, (list) => {
    if (Ti && Tj) listItems(list, 'triplets', nz, (k) => formatEntry(Ti[k], Tj[k], Tx, Tz, k));
  });
}

export function reportVector(routine: string, n: number, Xx: Reals, Xz: Reals, Control: Reals): number {
  const verify = (): number => (
    !Xx ? U.UMFPACK_ERROR_argument_missing : dimensionStatus(routine, 'n', n) || valuesStatus(routine, COMPLEX ? 'Xx' : 'X', Xx, Xz, n));
  return reportObject(routine, Control, `vector of length ${n}`, verify, (list) => {
    if (Xx) listItems(list, 'entries', n, (k) => format(read(valuesOf(Xx, Xz), k)));
  });
}

export function reportPerm(routine: string, np: number, Perm: Indices, Control: Reals): number {
  const verify = (): number => {
    const status = dimensionStatus(routine, 'np', np);
    if (status !== U.UMFPACK_OK || !Perm) return status;
    check(routine).integers('Perm', Perm, np).finish();
    return isPermutation(np, Perm) ? U.UMFPACK_OK : U.UMFPACK_ERROR_invalid_permutation;
  };
  return reportObject(routine, Control, `permutation of length ${np}`, verify,
    (list) => listItems(list, 'entries', np, (k) => Perm?.[k] ?? k));
}

function listOrders(list: Lister, { rowOrder, columnOrder }: { rowOrder: Int32Array; columnOrder: Int32Array }): void {
  listItems(list, 'row order P', rowOrder.length, (k) => rowOrder[k]);
  listItems(list, 'column order Q', columnOrder.length, (k) => columnOrder[k]);
}

export function reportSymbolic(routine: string, Symbolic: UmfpackSymbolic | null, Control: Reals): number {
  const invalid = U.UMFPACK_ERROR_invalid_Symbolic_object;
  if (!isSymbolic(Symbolic, COMPLEX)) return reportObject(routine, Control, 'Symbolic', () => invalid, () => undefined);
  const { analysis } = Symbolic, { rows, columns, entries, singletons, tree } = analysis;
  const title = `Symbolic of a ${rows}-by-${columns} matrix with ${entries} entries and ${singletons} singletons`;
  return reportObject(routine, Control, title, () => (isValidAnalysis(analysis) ? U.UMFPACK_OK : invalid), (list) => {
    listItems(list, 'fronts', tree.pivots.length - 1, (k) => (
      `${tree.pivots[k]} pivot columns, parent ${tree.parent[k]}, first row ${tree.firstRow[k]}, leftmost descendant ${tree.leftmost[k]}`));
    listItems(list, 'chains', tree.chainStart.length - 1, (k) => (
      `fronts ${tree.chainStart[k]} to ${tree.chainStart[k + 1] - 1}, at most ${tree.chainRows[k]}-by-${tree.chainColumns[k]}`));
    listOrders(list, analysis);
  });
}

export function reportNumeric(routine: string, Numeric: UmfpackNumeric | null, Control: Reals): number {
  const invalid = U.UMFPACK_ERROR_invalid_Numeric_object;
  if (!isNumeric(Numeric, COMPLEX)) return reportObject(routine, Control, 'Numeric', () => invalid, () => undefined);
  const { factors, pivots, counts } = Numeric;
  const title = `Numeric of a ${factors.rows}-by-${factors.columns} matrix with ${pivots.nonzeros} nonzero pivots`;
  return reportObject(routine, Control, title, () => (areValidFactors(factors, WIDTH) ? U.UMFPACK_OK : invalid), (list) => {
    listItems(list, 'scale factors R', factors.rows, (k) => factors.scale[k]);
    listOrders(list, factors);
    list(`L, ${counts.lower} nonzeros`, (line) => forEachInL(factors, (i, j, value) => line(() => `(${i}, ${j}) ${format(value)}`)));
    list(`U, ${counts.upper} nonzeros`, (line) => forEachInU(factors, (i, j, value) => line(() => `(${i}, ${j}) ${format(value)}`)));
  });
}
