import { check, COMPLEX, get, im, re } from '../core/d-precision.js';
import type { SCformat, NCformat, SuperMatrix } from './structs.js';
import { requireStructs } from './support/arguments.js';
import { checkDense, checkLower, checkSparse, leadingDimension, valuesOf } from './support/d-arguments.js';
import { storedPattern } from './support/matrices.js';

function show(A: SuperMatrix, at: number): string {
  const value = get(valuesOf(A), at);
  return COMPLEX ? `(${re(value)}, ${im(value)})` : String(re(value));
}

const showRun = (A: SuperMatrix, start: number, length: number): string => Array.from({ length }, (_, i) => show(A, start + i)).join('  ');
const showIndices = (name: string, indices: Int32Array, length: number): string =>
  `${name}: ${length > 0 ? indices.subarray(0, length).join('  ') : ''}`;

function print(kind: string, what: string, A: SuperMatrix, sizes: string, lines: string[]): void {
  const heading = [`${kind} matrix ${what}:`, `Stype ${A.Stype}, Dtype ${A.Dtype}, Mtype ${A.Mtype}`, `nrow ${A.nrow}, ncol ${A.ncol}, ${sizes}`];
  console.log(heading.concat(lines).join('\n'));
}

/**
 * Prints the arrays of a matrix of compressed columns, with `console.log`.
 *
 * @param what - (in) A name for the heading.
 * @param A - (in) The matrix, in `SLU_NC`.
 * @category SuperLU
 */
export function dPrint_CompCol_Matrix(what: string, A: SuperMatrix): void {
  requireStructs('dPrint_CompCol_Matrix', 'SuperMatrix', 'A', A);
  const c = check('dPrint_CompCol_Matrix').flag('what', what);
  checkSparse(c, 2, 'A', A, false);
  if (c.rejected()) return;
  const { nnz } = A.Store as NCformat, { rowind, colptr } = storedPattern(A), entries = colptr[A.ncol];
  print('CompCol', what, A, `nnz ${nnz}`, [
    `nzval: ${showRun(A, 0, entries)}`, showIndices('rowind', rowind, entries), showIndices('colptr', colptr, A.ncol + 1),
  ]);
}

/**
 * Prints a matrix of supernodes, with `console.log`: a line of row, column and value for each entry, then the index arrays.
 *
 * @param what - (in) A name for the heading.
 * @param A - (in) The matrix, in `SLU_SC`.
 * @category SuperLU
 */
export function dPrint_SuperNode_Matrix(what: string, A: SuperMatrix): void {
  requireStructs('dPrint_SuperNode_Matrix', 'SuperMatrix', 'A', A);
  const c = check('dPrint_SuperNode_Matrix').flag('what', what), n = A.ncol;
  checkLower(c, 2, A, n, A.nrow);
  if (c.rejected()) return;
  const { nnz, nsuper, nzval_colptr, rowind, rowind_colptr, col_to_sup, sup_to_col } = A.Store as SCformat, lines = ['nzval:'];
  for (let j = 0; j < n; j++) {
    for (let p = nzval_colptr[j], q = rowind_colptr[sup_to_col[col_to_sup[j]]]; p < nzval_colptr[j + 1]; p++) lines.push(`${rowind[q++]}\t${j}\t${show(A, p)}`);
  }
  lines.push(
    showIndices('nzval_colptr', nzval_colptr, n + 1), showIndices('rowind', rowind, rowind_colptr[n]),
    showIndices('rowind_colptr', rowind_colptr, n + 1), showIndices('col_to_sup', col_to_sup, n), showIndices('sup_to_col', sup_to_col, nsuper + 2));
  print('SuperNode', what, A, `nnz ${nnz}, nsuper ${nsuper}`, lines);
}

/**
 * Prints a dense matrix, with `console.log`: a line for each column.
 *
 * @param what - (in) A name for the heading.
 * @param A - (in) The matrix, in `SLU_DN`.
 * @category SuperLU
 */
export function dPrint_Dense_Matrix(what: string, A: SuperMatrix): void {
  requireStructs('dPrint_Dense_Matrix', 'SuperMatrix', 'A', A);
  const c = check('dPrint_Dense_Matrix').flag('what', what);
  checkDense(c, 2, 'A', A, A.nrow, 'in');
  if (c.rejected()) return;
  const lda = leadingDimension(A);
  print('Dense', what, A, `lda ${lda}`, ['nzval:', ...Array.from({ length: A.ncol }, (_, j) => showRun(A, j * lda, A.nrow))]);
}
