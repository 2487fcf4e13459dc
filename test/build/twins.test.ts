import { expect, test } from 'vitest';
import { contracts, routines } from '../support/routines.js';

const wordsOf = ({ summary, parameters, returns, outcomes }) =>
  [summary, returns, ...[...parameters, ...outcomes].map(({ text }) => text)].join('\n');
const isComplex = (name) => /^(i?[cz]|dz|sc(asum|nrm2)|.cabs1|umfpack_z|sp_[cz](gem|trs))/.test(name);

test('the documentation of a real routine speaks of nothing complex', () => {
  const real = Object.values(contracts).filter(({ name }) =>
    /^(i?[sd]|umfpack_d)/.test(name) && !isComplex(name) && !/ladiv/.test(name));
  expect(real.filter((each) => /complex|ᴴ|Hermitian|unitary|conjugate|imaginary/i.test(wordsOf(each))).map(({ name }) => name)).toEqual([]);
});

test('each array of a complex routine is said to be interleaved, or real', () => {
  const silent = routines.filter(({ name }) => isComplex(name)).flatMap(({ name, args }) => args
    .filter(({ type, text }) => /^Float/.test(type) && !/interleaved|\breal\b/i.test(text)).map((argument) => `${name}: ${argument.name}`));
  expect(silent).toEqual([]);
});

test('a complex routine calls nothing orthogonal, and a Hermitian one nothing symmetric', () => {
  const wrong = routines.map(({ name }) => name).filter((name) => isComplex(name)
    && (/^.(he|hp|hb|po|pp|pb|pt)/.test(name) ? /orthogonal|symmetric/ : /orthogonal(?! factorization)/).test(wordsOf(contracts[name])));
  expect(wrong).toEqual([]);
});
