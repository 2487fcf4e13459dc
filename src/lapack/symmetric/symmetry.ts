/** The `hermitian` argument of this folder's kernels. For real data, the two are the same. */
export const SYMMETRIC = false, HERMITIAN = true;
