import { factor } from '../positive-tridiagonal/d-ldl.js';
import type { Condensed } from './condensed.js';

/** Turns a tridiagonal T into the bidiagonal B with T = Bᵀ·B. Returns 0, or the first row, from 1, with no positive pivot. */
export function factorDefinite({ n, d, e }: Condensed): number {
  const failed = factor(n, d, e);
  for (let i = 0; i < n && !failed; i++) e[i] *= d[i] = Math.sqrt(d[i]);
  return failed;
}
