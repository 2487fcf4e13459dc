// What a dense routine is for, from its name.

const DRIVERS = {
  system: /^[sc]?(g[ebt]|p[opbt]|[sh][yep])svx?(_rook)?$/,
  fit: /^(gels[tysd]?|getsls|gglse|ggglm)$/,
  symmetric: /^[sh][yepbt][eg]v[dxr]?(_2stage)?$/,
  general: /^g[eg](e[sv][x3]?|gs)$/,
  singular: /^(gesvd[xq]?|gesdd|gesvj|gejsv|ggsvd3)$/,
};
const FACTORIZATIONS = {
  elimination: /^((?!gs)[gpsh].t(rf2?|f2)(_rook)?|pbstf|getc2)$/,
  orthogonal: /^(ge(qr|lq|ql|rq)[f2t][p23]?|geqp3|tzrzf|tp(qr|lq)t2?|gg(qr|rq)f)$/,
  reduction: /^(gehrd|gebrd|[sh][yep]trd)$/,
};

const among = (kinds, name) => /^[sdcz]/.test(name) && Object.keys(kinds).find((kind) => kinds[kind].test(name.slice(1)));

/** `'system'`, `'fit'`, `'symmetric'`, `'general'` or `'singular'`; nothing for another routine. */
export const driverKind = (name) => among(DRIVERS, name) || undefined;
export const kindOf = (name) => driverKind(name) ?? (among(FACTORIZATIONS, name) || undefined);

export const isMixed = (name) => /^(ds|zc)(ge|po)sv$/.test(name);
export const isComplex = (name) => /^[cz]/.test(name);
export const realArrayOf = (name) => (/^[sc]/.test(name) ? 'Float32Array' : 'Float64Array');

/** The two letters of the matrix type. */
export const typeOf = (name) => name.slice(isMixed(name) ? 2 : 1).slice(0, 2);

/** The routines that do the same in other precisions, among `names`. */
export function namesakes(name, names) {
  const umfpack = /^umfpack_[dz][il]_(.*)/.exec(name);
  if (umfpack) {
    return ['di', 'dl', 'zi', 'zl'].map((form) => `umfpack_${form}_${umfpack[1]}`)
      .filter((other) => other !== name && names.has(other));
  }
  const stem = name.slice(1);
  const pairs = [['or', 'un'], ['op', 'up'], ['sy', 'he'], ['sp', 'hp'], ['sb', 'hb'], ['sge', 'cge'], ['spo', 'cpo']];
  const others = pairs.flatMap((pair) =>
    pair.flatMap((part, k) => (stem.startsWith(part) ? [pair[1 - k] + stem.slice(part.length)] : [])));
  const letters = /^[sdcz]/.test(name) ? [...'sdcz'].filter((letter) => letter !== name[0]) : [];
  return letters.flatMap((letter) =>
    [stem, ...others].map((each) => letter + each).find((other) => names.has(other)) ?? []);
}
