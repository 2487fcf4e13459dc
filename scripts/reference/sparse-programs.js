// The examples of the sparse drivers and factorizations. Each solves [4 1 0; 0 3 1; 2 0 5]·x = b, where x is 1, 2, 3.
import { realArrayOf } from './kinds.js';

const SHOW = "console.log('x:', Array.from(x, (part) => Number(part.toFixed(4))).join(' '));";

function arrays(isComplex, Real) {
  const list = (numbers) => `${Real}.of(${numbers.flatMap((x) => (isComplex ? [x, 0] : [x])).join(', ')})`;
  return `// A = [4 1 0; 0 3 1; 2 0 5], in compressed columns${isComplex ? '; each value is re, im' : ''}
const n = 3, colptr = Int32Array.of(0, 2, 4, 6), rowind = Int32Array.of(0, 2, 0, 1, 1, 2);
const values = ${list([4, 2, 1, 3, 1, 5])};
const b = ${list([6, 9, 17])};`;
}

function superluCall(name, p, stem, Real) {
  if (stem === 'gssv') return `const info = ${name}(options, A, perm_c, perm_r, L, U, B, stat), x = b;`;
  if (stem.endsWith('trf')) {
    return `const AC = new SuperMatrix(), etree = new Int32Array(n), x = b;
get_perm_c(options.ColPerm, A, perm_c);
sp_preorder(options, A, perm_c, etree, AC);
const info = ${name}(options, AC, sp_ienv(2), sp_ienv(1), etree, null, 0, perm_c, perm_r, L, U, new GlobalLU_t(), stat);
${p}gstrs(NOTRANS, L, U, perm_c, perm_r, B, stat);`;
  }
  const bounds = stem === 'gssvx' ? ` new ${Real}(1), new ${Real}(1),` : '';
  return `const X = new SuperMatrix(), x = new ${Real}(b.length), R = new ${Real}(n), C = new ${Real}(n);
${p}Create_Dense_Matrix(X, n, 1, x, n, SLU_DN, SLU_${p.toUpperCase()}, SLU_GE);
const equed = ref('N'), growth = ref(0), rcond = ref(0);
const info = ${name}(options, A, perm_c, perm_r, new Int32Array(n), equed, R, C, L, U, null, 0, B, X,
  growth, rcond,${bounds} new GlobalLU_t(), new mem_usage_t(), stat);`;
}

function superlu(name, p, stem) {
  const Real = realArrayOf(name), type = `SLU_${p.toUpperCase()}`;
  return `${arrays('cz'.includes(p), Real)}

const [A, B, L, U] = Array.from({ length: 4 }, () => new SuperMatrix());
${p}Create_CompCol_Matrix(A, n, n, 6, values, rowind, colptr, SLU_NC, ${type}, SLU_GE);
${p}Create_Dense_Matrix(B, n, 1, b, n, SLU_DN, ${type}, SLU_GE);
const options = new superlu_options_t(), stat = new SuperLUStat_t();
${stem.startsWith('gsi') ? 'ilu_' : ''}set_default_options(options);
StatInit(stat);

const perm_c = new Int32Array(n), perm_r = new Int32Array(n);
${superluCall(name, p, stem, Real)}
console.log('info:', info);`;
}

function umfpack(form) {
  const none = form[0] === 'z' ? ' null,' : '', A = `colptr, rowind, values,${none}`;
  return `${arrays(none !== '', 'Float64Array')}

const Symbolic = ref(null), Numeric = ref(null), x = new Float64Array(b.length);
umfpack_${form}_symbolic(n, n, ${A} Symbolic, null, null);
umfpack_${form}_numeric(${A} Symbolic.value, Numeric, null, null);
const status = umfpack_${form}_solve(UMFPACK_A, ${A} x,${none} b,${none} Numeric.value, null, null);
console.log('status:', status);`;
}

/** `isExported` tells the library's names. */
export function sparseProgramOf(name, isExported) {
  const [, p, stem] = /^([sdcz])(gssvx?|gsisx|gsi?trf)(_64)?$/.exec(name) ?? [];
  const form = /^umfpack_(..)_(symbolic|numeric|solve)$/.exec(name)?.[1];
  if (!p && !form) return undefined;
  const body = `${p ? superlu(name, p, stem) : umfpack(form)}\n${SHOW}`;
  const imports = [...new Set(body.replace(/\/\/.*/g, '').match(/(?<![.\w])\w+/g))].filter(isExported).sort();
  return `import {\n${`${imports.join(', ')},`.replace(/(.{1,96},)(?: |$)/g, '  $1\n')}} from 'lapack-ts';\n\n${body}`;
}
