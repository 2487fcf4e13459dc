// Restarted GMRES for a real system, after Saad and Schultz, with the preconditioner on the right.
import { daxpy, ddot, dlartg, dnrm2, dscal, dtrsv, ref } from 'lapack-ts';

/**
 * Solves A·x = b. `multiply(x, y)` sets y = A·x, and `precondition(x)` overwrites x with about A⁻¹·x.
 * Returns x, the iterations, and whether ‖b − A·x‖ fell to `tolerance`·‖b‖.
 */
export function gmres(multiply, precondition, b, { tolerance = 1e-8, restart = 50, limit = 1000 } = {}) {
  const n = b.length, goal = tolerance * dnrm2(n, b, 1), x = new Float64Array(n), z = new Float64Array(n);
  const V = Array.from({ length: restart + 1 }, () => new Float64Array(n)), R = new Float64Array(restart * restart);
  for (let iterations = 0; ;) {
    multiply(x, V[0]);
    daxpy(n, -1, b, 1, V[0], 1);
    const g = new Float64Array(restart + 1), rotations = [];
    g[0] = dnrm2(n, V[0], 1);
    if (!(g[0] > goal) || iterations >= limit) return { x, iterations, hasConverged: g[0] <= goal };
    dscal(n, -1 / g[0], V[0], 1);

    let k = 0;
    for (; k < restart && iterations < limit && Math.abs(g[k]) > goal; k++, iterations++) {
      z.set(V[k]);
      precondition(z);
      multiply(z, V[k + 1]);
      const h = R.subarray(k * restart), below = orthonormalize(V, k + 1, h), [c, s, r] = [ref(0), ref(0), ref(0)];
      rotations.forEach(([cos, sin], i) => h.set([cos * h[i] + sin * h[i + 1], cos * h[i + 1] - sin * h[i]], i));
      dlartg(h[k], below, c, s, r);
      rotations.push([c.value, s.value]);
      h[k] = r.value;
      g.set([c.value * g[k], -s.value * g[k]], k);
    }
    dtrsv('U', 'N', 'N', k, R, restart, g, 1);
    z.fill(0);
    for (let i = 0; i < k; i++) daxpy(n, g[i], V[i], 1, z, 1);
    precondition(z);
    daxpy(n, 1, z, 1, x, 1);
  }
}

/** Takes from V[k] its parts along the earlier vectors, which go to h. Returns the length of what was left. */
function orthonormalize(V, k, h) {
  const v = V[k], n = v.length;
  for (let i = 0; i < k; i++) daxpy(n, -(h[i] = ddot(n, V[i], 1, v, 1)), V[i], 1, v, 1);
  const length = dnrm2(n, v, 1);
  if (length > 0) dscal(n, 1 / length, v, 1);
  return length;
}
