// Makes up the arguments of a BLAS or LAPACK call from their names. Native code checks no lengths, so a new kind of
// array needs its extent here.
import { readFileSync } from 'node:fs';
import { readSignatures } from '../../../test/netlib/signatures.mjs';

const FLAGS = { uplo: 'L', side: 'L', norm: '1', range: 'A', jobz: 'V', jobvr: 'V', jobvs: 'V', jobu: 'S', jobvt: 'S' };
const OVERWRITTEN = /^(a|b|c|ab|ap|d|dl|du|e|[sdcz]?[xy]|jpvt)$/;
const signatures = readSignatures();
const contracts = JSON.parse(readFileSync(new URL('../../../dist/contracts.json', import.meta.url), 'utf8'));

/** The sizes of a call of order n, with `band` diagonals on each side. */
function sizesFor(names, n, band) {
  const lwork = names.includes('lwork') ? 8 * n * n + 200 * n + 5000 : (names.includes('nb') ? 40 : 8) * n;
  const ldab = names.includes('kd') ? band + 1 : 3 * band + 1;
  return { lwork, lrwork: lwork, liwork: lwork, itype: 1, ldab, kl: band, ku: band, kd: band, nb: Math.min(n, 32), nrhs: 1, incx: 1, incy: 1 };
}

/**
 * Returns `values`, the arguments for the library; `cells`, the same by address; and `restored`, each array that the
 * call overwrites, followed by its first contents. groups.mjs explains the options.
 */
export function problem(routine, n, { band = 0, definite = false, keep = '', ...given }) {
  const { args } = signatures.get(routine), names = args.map(({ name }) => name), sizes = sizesFor(names, n, band);
  const isSquare = (name) => names.includes(`ld${name}`) && name !== 'ab' && !(names.includes('nrhs') && 'bx'.includes(name));
  const restored = [];
  let seed = 1;

  /** Where diagonal entry j lies and how large it must be, in an array that needs a dominant diagonal. */
  function diagonalOf(name) {
    if (name === 'd') return { place: (j) => j, size: 2 };
    if (name === 'ab') return { place: (j) => (names.includes('kd') ? 0 : 2 * band) + j * sizes.ldab, size: 2 * band + 2 };
    if (definite && name === 'ap') {
      return { place: (j) => (given.uplo === 'U' ? j * (j + 3) : j * (2 * n + 1 - j)) / 2, size: n };
    }
    return name === (definite === true ? 'a' : definite) ? { place: (j) => j * (n + 1), size: n } : undefined;
  }

  function array({ name, type }, width) {
    const extents = { ab: sizes.ldab * n, ap: (n * (n + 1)) / 2, isuppz: 2 * n }, diagonal = diagonalOf(name);
    const isWork = name.endsWith('work'), length = isWork ? sizes.lwork : isSquare(name) ? n * n : extents[name] ?? n;
    const values = new globalThis[type](width * length);
    if (type !== 'Int32Array' && !isWork) {
      values.forEach((_, i) => (values[i] = (seed = (seed * 48271) % 2147483647) / 2 ** 31 - 0.5));
    }
    for (let j = 0; diagonal && j < n; j++) values.set([diagonal.size, 0].slice(0, width), width * diagonal.place(j));
    if (OVERWRITTEN.test(name) && !keep.split(' ').includes(name)) restored.push(values, values.slice());
    return values;
  }

  function scalar({ name, type, complex }) {
    if (type === 'text') return FLAGS[name] ?? 'N';
    if (type === 'Int32Array') return sizes[name] ?? n;
    return complex ? { re: 0.6, im: 0.8 } : { rcond: 1e-14, abstol: 0 }[name] ?? 1;
  }

  const pairs = args.map((argument, i) => {
    const { name, kind, type, complex } = argument;
    if (kind === 'array') {
      return Array(2).fill(array(argument, contracts[routine].parameters[i].text.includes('interleaved') ? 2 : 1));
    }
    if (kind === 'callback') return [null, 0];
    const value = given[name] ?? scalar(argument);
    const cell = type === 'text' ? Buffer.from(value) : globalThis[type].from(complex ? [value.re, value.im] : [value]);
    return [kind === 'out' ? { value } : value, cell];
  });
  const textLengths = args.filter(({ type }) => type === 'text').map(() => 1);
  return { values: pairs.map(([value]) => value), cells: [...pairs.map(([, cell]) => cell), ...textLengths], restored,
    info: names.indexOf('info') };
}
