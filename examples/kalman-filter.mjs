// Tracks a point that moves in a plane, from noisy measurements of its position. The state is x, y and their velocities.
import assert from 'node:assert/strict';
import {
  chol, diag, eye, full, horzcat, minus, mrdivide, mtimes, norm, plus, subsasgn, subsref, times, transpose, zeros,
} from 'lapack-ts/matrix';

const dt = 0.1, position = [0, 1], velocity = [2, 3];
const F = subsasgn(eye(4), position, velocity, times(dt, eye(2))), H = horzcat(eye(2), zeros(2));
const Q = diag([0, 0, 1e-6, 1e-6]), R = [[0.04, 0.01], [0.01, 0.09]], spread = chol(R, 'lower');

let truth = full([0, 0, 1, -0.5]), x = zeros(4, 1), P = times(10, eye(4));
for (let step = 1; step <= 300; step++) {
  truth = mtimes(F, truth);
  const z = plus(mtimes(H, truth), mtimes(spread, [Math.SQRT2 * Math.sin(step * step), Math.SQRT2 * Math.cos(step ** 3)]));

  x = mtimes(F, x);
  P = plus(mtimes(mtimes(F, P), transpose(F)), Q);

  const cross = mtimes(P, transpose(H)), gain = mrdivide(cross, plus(mtimes(H, cross), R)).x;
  x = plus(x, mtimes(gain, minus(z, mtimes(H, x))));
  P = mtimes(minus(eye(4), mtimes(gain, H)), P);
}

console.log('the estimate and the truth:', horzcat(x, truth));
assert(norm(subsref(minus(x, truth), velocity, 0)) < 0.05);
assert(norm(minus(x, truth)) < 3 * Math.sqrt(norm(diag(P), 1)));
