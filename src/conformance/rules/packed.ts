import { Dense } from '../dense.js';
import type { Values } from '../values.js';

/** The triangle UPLO whose columns follow each other in the array `name`. */
export function fromPacked(values: Values, name: string): Dense {
  const stored = values.matrix(name), n = Math.floor(Math.sqrt(2 * stored.rows)), upper = values.flag('uplo') === 'U';
  return Dense.build(n, n, (i, j) => {
    if (upper ? i > j : i < j) return 0;
    return stored.at(i + (upper ? j * (j + 1) : j * (2 * n - j - 1)) / 2, 0);
  });
}
