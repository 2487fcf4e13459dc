import { expect, test } from 'vitest';
import { contracts, routines } from '../support/routines.js';

const wordsOf = ({ summary, parameters, returns, outcomes }) =>
  [summary, returns, ...[...parameters, ...outcomes].map(({ text }) => text)].join('\n');
const isComplex = (name) => /^(i?[cz]|dz|sc(asum|nrm2)|.cabs1|umfpack_z|sp_[cz](gem|trs))/.test(name);

// A real matrix that is not symmetric has complex eigenvalues.
const hasComplexPairs = ({ name, category }) => /^.(ladiv|lanv2|laln2|lagv?2|lahqr|hseqr|hgeqz)$/.test(name)
  || /Schur form$|, general(ized)?$/.test(category);

test('the documentation of a real routine speaks of nothing complex', () => {
  const real = Object.values(contracts).filter((each) =>
    /^(?!doublecomplex)(i?[sd]|umfpack_d)/.test(each.name) && !isComplex(each.name) && !hasComplexPairs(each));
  expect(real.filter((each) => /complex|ᴴ|Hermitian|unitary|conjugate|imaginary/i.test(wordsOf(each))).map(({ name }) => name)).toEqual([]);
});

test('each array of a complex routine is said to be interleaved, or real', () => {
  const silent = routines.filter(({ name }) => isComplex(name)).flatMap(({ name, args }) => args
    .filter(({ type, text }) => /^Float/.test(type) && !/interleaved|\breal\b/i.test(text)).map((argument) => `${name}: ${argument.name}`));
  expect(silent).toEqual([]);
});

test('a complex routine calls nothing orthogonal, and a Hermitian one nothing symmetric', () => {
  const wrong = routines.map(({ name }) => name).filter((name) => isComplex(name)
    && (/^.(he|hp|hb|po|pp|pb|pt)/.test(name) ? /orthogonal|(?<!real )symmetric/ : /orthogonal(?! factorization|ization)/)
      .test(wordsOf(contracts[name])));
  expect(wrong).toEqual([]);
});
