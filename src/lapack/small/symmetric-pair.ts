// The eigenvalues and an eigenvector of [a b; b c].
import { modulus } from '../../core/complex.js';
import { magnifier, rescaling } from './triangle-svd.js';

/** One object serves many matrices, so that a loop allocates nothing. */
class SymmetricPair {
  /** The eigenvalues of greater and of lesser magnitude. */
  major = 0;
  minor = 0;
  /** A unit eigenvector of `major`. */
  cos = 1;
  sin = 0;

  find(a: number, b: number, c: number): this {
    const scale = rescaling(a, b, c), sum = a * scale + c * scale, sign = sum < 0 ? -1 : 1;
    const skew = sign * (a * scale - c * scale), coupling = sign * 2 * (b * scale), spread = modulus(skew, coupling);
    const major = (sum + sign * spread) / 2, aLeads = Math.abs(a) > Math.abs(c);
    this.major = major / scale;
    // The mean less the radius would cancel; the determinant divided by the other eigenvalue does so less often.
    this.minor = sum === 0 ? 0 - this.major
      : ((aLeads ? a : c) * scale / major) * (aLeads ? c : a) - (b * scale / major) * b;

    const lift = magnifier(skew, coupling), small = lift * coupling;
    const large = lift * Math.abs(skew) + (lift === 1 ? spread : modulus(lift * skew, small)) || 1, length = modulus(large, small);
    const cosLeads = skew > 0 || (skew === 0 && sign < 0), flip = skew > 0 ? -1 : 1; // LAPACK's signs
    this.cos = flip * (cosLeads ? large : small) / length;
    this.sin = flip * (cosLeads ? small : large) / length;
    return this;
  }
}

export const symmetricPair = /* @__PURE__ */ new SymmetricPair();
