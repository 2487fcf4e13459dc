// A trend and a daily cycle in readings with Unix timestamps, with standard errors. The columns differ in size by 10⁹.
import assert from 'node:assert/strict';
import {
  abs, colon, cos, diag, horzcat, inv, minus, mldivide, mtimes, norm, ones, plus, qr, rdivide, sin, sqrt, times, transpose,
} from 'lapack-ts/matrix';

const k = colon(0, 499), seconds = plus(1.6e9, times(600, k)), angle = times(2 * Math.PI / 86_400, seconds);
const X = horzcat(ones(k.length, 1), seconds, sin(angle), cos(angle));
const truth = [-15_980, 1e-5, 3, -1], noise = times(0.05, sin(times(k, k))), y = plus(mtimes(X, truth), noise);

const { x: beta, rank } = mldivide(X, y);
const sigma = norm(minus(y, mtimes(X, beta))) / Math.sqrt(X.rows - rank);

// The covariance is σ²·(XᵀX)⁻¹ = σ²·R⁻¹·R⁻ᵀ.
const inverse = inv(qr(X, { econ: true }).R), errors = times(sigma, sqrt(diag(mtimes(inverse, transpose(inverse)))));
console.log(`rank ${rank}; the estimates, their standard errors and the truth:\n${horzcat(beta, errors, truth)}`);
assert.equal(rank, 4);
assert(norm(rdivide(abs(minus(beta, truth)), errors), Infinity) < 3);
