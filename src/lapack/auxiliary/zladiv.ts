import { type Complex, divideExtremes } from '../../core/complex.js';
import { check, round } from '../../core/z-precision.js';

/**
 * Divides complex numbers, with no needless overflow or underflow.
 *
 * @param x - (in) The dividend.
 * @param y - (in) The divisor.
 * @returns x / y.
 * @category Auxiliary
 */
export function zladiv(x: Complex, y: Complex): Complex {
  check('zladiv').scalar('x', x).scalar('y', y).finish();
  const { re, im } = divideExtremes(x.re, x.im, y.re, y.im);
  return { re: round(re), im: round(im) };
}
