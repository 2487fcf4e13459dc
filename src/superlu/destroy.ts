// A matrix is garbage once nothing refers to it, so these only let go of its storage. The caller's arrays stay as they are.
import type { SuperMatrix } from './structs.js';
import { requireStructs } from './support/arguments.js';

function release(routine: string, A: SuperMatrix): void {
  requireStructs(routine, 'SuperMatrix', 'A', A);
  A.Store = null;
}

/**
 * Lets go of the storage of any matrix. Leaving it out leaks nothing.
 *
 * @param A - (in, out) The matrix. On exit, its `Store` is `null`.
 * @category SuperLU
 */
export function Destroy_SuperMatrix_Store(A: SuperMatrix): void {
  release('Destroy_SuperMatrix_Store', A);
}

/**
 * Lets go of the storage of a matrix in `SLU_NC`, such as U. Leaving it out leaks nothing.
 *
 * @param A - (in, out) The matrix. On exit, its `Store` is `null`.
 * @category SuperLU
 */
export function Destroy_CompCol_Matrix(A: SuperMatrix): void {
  release('Destroy_CompCol_Matrix', A);
}

/**
 * Lets go of the storage of a matrix in `SLU_NR`. Leaving it out leaks nothing.
 *
 * @param A - (in, out) The matrix. On exit, its `Store` is `null`.
 * @category SuperLU
 */
export function Destroy_CompRow_Matrix(A: SuperMatrix): void {
  release('Destroy_CompRow_Matrix', A);
}

/**
 * Lets go of the storage of a matrix in `SLU_SC`, such as L. Leaving it out leaks nothing.
 *
 * @param A - (in, out) The matrix. On exit, its `Store` is `null`.
 * @category SuperLU
 */
export function Destroy_SuperNode_Matrix(A: SuperMatrix): void {
  release('Destroy_SuperNode_Matrix', A);
}

/**
 * Lets go of the storage of a matrix in `SLU_NCP`. Leaving it out leaks nothing.
 *
 * @param A - (in, out) The matrix. On exit, its `Store` is `null`.
 * @category SuperLU
 */
export function Destroy_CompCol_Permuted(A: SuperMatrix): void {
  release('Destroy_CompCol_Permuted', A);
}

/**
 * Lets go of the storage of a matrix in `SLU_DN`. Leaving it out leaks nothing.
 *
 * @param A - (in, out) The matrix. On exit, its `Store` is `null`.
 * @category SuperLU
 */
export function Destroy_Dense_Matrix(A: SuperMatrix): void {
  release('Destroy_Dense_Matrix', A);
}
