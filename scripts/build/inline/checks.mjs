// Puts inline tests in front of each chain of argument checks: `check(…).size('n', n).finish()` becomes
// `n is an integer && n >= 0 ? undefined : check(…).size('n', n).finish()`. The tests pass only where the chain would, and
// any other call goes to the chain, which alone decides what is wrong. core/check/argument-check.ts explains the steps.
import ts from 'typescript';
import { grouped, isAtom, parse, Printer } from './syntax.mjs';

/** With more pairs of arrays than this, the inline test asks only whether each has a buffer of its own. */
const MOST_PAIRS = 15;

const isInteger = (x) => `typeof ${x} === 'number' && (${x} | 0) === ${x}`;
const isNumber = (x) => `typeof ${x} === 'number'`;
const isRef = (x) => `typeof ${x} === 'object' && ${x} !== null && 'value' in ${x}`;
const IN = "'in'", OUT = "'out'";

/** The tests of one chain. Each step is a method, which gets the texts of its arguments. */
class Tests {
  tests = [];
  arrays = [];

  constructor(precision, printer) {
    this.isComplex = 'cz'.includes(precision);
    this.realType = 'sc'.includes(precision) ? 'Float32Array' : 'Float64Array';
    this.printer = printer;
  }

  require(test) { this.tests.push(test); }
  cells(elements) { return this.isComplex ? `2 * ${grouped(elements)}` : elements; }

  at() { /* positions matter only to the chain */ }
  query(isQuery) { this.require(`!${isQuery}`); }
  legalIf(condition) { this.require(condition); }
  validIf(condition) { this.require(condition); }
  withoutFault(fault) { this.require(`${fault} === undefined`); }
  integer(_, value) { this.require(isInteger(value)); }
  size(_, value, least = '0') { this.require(`${isInteger(value)} && ${value} >= ${least}`); }
  real(_, value) { this.require(isNumber(value)); }
  logical(_, value) { this.require(`typeof ${value} === 'boolean'`); }
  callback(_, value, isUsed) { this.require(`(!${isUsed} || typeof ${value} === 'function')`); }
  ref(_, value) { this.require(isRef(value)); }

  scalar(_, value) {
    const isComplex = `typeof ${value} === 'object' && ${isNumber(`${value}?.re`)} && ${isNumber(`${value}.im`)}`;
    this.require(this.isComplex ? isComplex : isNumber(value));
  }

  flag(_, value, letters) {
    const isLiteral = letters && isAtom(letters) && letters.startsWith("'");
    const usual = isLiteral ? [...letters.slice(1, -1)].map((letter) => `${value} === '${letter}' || `) : [];
    this.require(letters ? `(${usual.join('')}$checks.isFlag(${value}, ${letters}))` : `typeof ${value} === 'string'`);
  }

  array(_, array, type, cells, contiguous, access, isNeeded = `${cells} > 0`) {
    const [, condition, mode = IN] = /^\(usedIf\(([^,]*)(?:, ('\w+'))?\)\)$/.exec(access) ?? [undefined, undefined, access];
    const isUsed = [isNeeded, condition && `(${condition})`, mode !== IN && mode !== OUT && `${mode} !== 'unused'`]
      .filter(Boolean).join(' && ');
    const mayBeWritten = mode !== IN, fits = `${array}?.length >= ${cells} && ${array} instanceof ${type}`;
    this.arrays.push({ array, type, contiguous, isUsed, mayBeWritten, fits, at: this.tests.length });
    this.require(undefined); // until it is known whether the array has a partner
  }

  vector(name, array, length, access = IN) { this.reals(name, array, this.cells(length), access); }
  reals(name, array, length, access = IN) { this.array(name, array, this.realType, length, length, access); }
  integers(name, array, length, access = IN) { this.array(name, array, 'Int32Array', length, length, access); }
  packed(name, array, n, access = IN) { this.vector(name, array, `(${n} * (${n} + 1) / 2)`, access); }

  pivots(name, ipiv, length, access = IN) {
    this.integers(name, ipiv, length, access);
    this.require(`(${access} !== 'in' || $checks.firstBadPivot(${ipiv}, ${length}) < 0)`);
  }

  sequence(name, array, length, increment, access = IN) {
    this.integer(name, increment);
    const cells = this.cells(`(1 + (${length} - 1) * (${increment} < 0 ? -${increment} : ${increment}))`);
    this.array(name, array, this.realType, cells, this.cells(`(${increment} === 1 ? ${length} : 1)`), access, `${length} > 0`);
  }

  strided(name, array, length, increment, access) {
    this.require(`${increment} !== 0`);
    this.sequence(name, array, length, increment, access);
  }

  /** An array that is long enough for the whole matrix is so for a part of it, and one that overlaps no argument is apart. */
  matrix(name, array, rows, columns, ld, access = IN) {
    this.leadingDimension(ld, rows);
    this.columns(name, array, rows, columns, ld, access);
  }

  columns(name, array, rows, columns, ld, access) {
    const cells = this.cells(`(${ld} * (${columns} - 1) + ${rows})`);
    this.array(name, array, this.realType, cells, this.cells(rows), access, `${rows} > 0 && ${columns} > 0`);
  }

  leadingDimension(ld, least) { this.require(`${isInteger(ld)} && ${ld} >= ${least} && ${ld} > 0`); }
  block(...given) { this.matrix(...given); }

  work(work, lwork, least) {
    this.size('lwork', lwork, least);
    this.vector('work', work, `Math.max(1, ${lwork})`, OUT);
  }

  realWork(name, work, lwork, least) {
    this.size(name, lwork, least);
    this.reals(name, work, `Math.max(1, ${lwork})`, OUT);
  }

  secondSizedWork(_, work, lwork, least) { this.work(work, lwork, least); }

  integerWork(iwork, liwork, least) {
    this.size('liwork', liwork, least);
    this.integers('iwork', iwork, `Math.max(1, ${liwork})`, OUT);
  }

  bounds(range, n, vl, vu, il, iu) {
    this.require([isNumber(vl), isNumber(vu), isInteger(il), isInteger(iu)].join(' && '));
    this.require(`(${range} === 'A' || ${range} === 'V' && ${vl} < ${vu} || ${range} === 'I' && 1 <= ${il} && ${il} <= ${iu} && ${iu} <= ${n})`);
  }

  errorBounds(nrhs, ferr, berr) {
    this.reals('ferr', ferr, nrhs, OUT);
    this.reals('berr', berr, nrhs, OUT);
  }

  estimatorWork(n, reals, work, second = 'undefined') {
    this.vector('work', work, this.isComplex ? `(2 * ${n})` : `(2 * ${n} + ${reals})`, OUT);
    this.secondWork(second, this.isComplex ? reals : n);
  }

  secondWork(work, length) {
    if (this.isComplex) this.reals('rwork', work, length, OUT);
    else this.integers('iwork', work, length, OUT);
  }

  /** The conjunction of all tests, those for overlap last. */
  condition() {
    const pairs = this.arrays.flatMap((y, j) =>
      this.arrays.slice(0, j).filter((x) => x.mayBeWritten || y.mayBeWritten).map((x) => [x, y]));
    const byBuffers = pairs.length > MOST_PAIRS;
    this.arrays.forEach((entry, i) => {
      const { array, isUsed, fits, at } = entry, place = entry.place = pairs.length > 0 && this.printer.temporary();
      if (!place) this.tests[at] = `(!(${isUsed}) || ${fits})`;
      else if (byBuffers) this.tests[at] = `(${place} = ${isUsed} ? ${fits} && $checks.bufferOf(${array}) : ${i + 1})`;
      else this.tests[at] = `(${place} = ${isUsed} ? ${fits} ? $checks.byteOffsetOf(${array}) : -2 : -1) > -2`;
    });
    const separate = byBuffers ? [`$checks.areDistinct(${this.arrays.map(({ place }) => place)})`] : pairs.map(areSeparate);
    return [...this.tests, ...separate].join(' && ') || 'true';
  }
}

/**
 * Fetching two buffers costs more than all other tests. But arrays at one offset whose first cells differ cannot share a
 * buffer, and that settles the usual case. `place` is an array's byte offset, or −1 if it is not used.
 */
function areSeparate([x, y]) {
  const first = ({ array, type }) => (x.type === y.type || type === 'Int32Array' ? `${array}[0]`
    : `$checks.wordOf${type === 'Float64Array' ? 'Double' : 'Single'}(${array}[0])`);
  return `(${x.place} === ${y.place} && (${x.place} < 0 || Math.abs(${first(x)} - ${first(y)}) > 0) || ${x.place} < 0 || ${y.place} < 0`
    + ` || $checks.areSeparate(${x.array}, ${x.contiguous}, ${y.array}, ${y.contiguous}))`;
}

/** For each way to end a chain: its own tests, and what it gives when all is well. */
const ENDINGS = {
  finish: () => 'undefined',
  rejected: () => 'false',
  info(tests, info) {
    tests.require(`(${info} === undefined || ${isRef(info)})`);
    return `(${info} !== undefined && (${info}.value = 0), 0)`;
  },
};

const isStart = (node) => ts.isCallExpression(node) && node.expression.getText() === 'check';

/** The steps of the chain that ends in this node; undefined if it is none. */
function stepsOf(node) {
  if (isStart(node)) return [];
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return undefined;
  const earlier = stepsOf(node.expression.expression);
  return earlier && [...earlier, { name: node.expression.name.text, given: node.arguments.map((argument) =>
    grouped(argument.getText())) }];
}

export function expandChecks(path, text, precision) {
  const printer = new Printer('$place', (node) => {
    const steps = stepsOf(node);
    if (!steps) return undefined;
    const ending = steps.pop(), tests = new Tests(precision, printer);
    if (!Object.hasOwn(ENDINGS, ending?.name)) {
      throw new Error(`${path}: a chain of checks must be one expression, up to its info, rejected or finish`);
    }
    for (const { name, given } of steps) {
      if (!(name in tests)) throw new Error(`${path}: the step ${name} has no inline form`);
      tests[name](...given);
    }
    const result = ENDINGS[ending.name](tests, ...ending.given);
    return `(${tests.condition()} ? ${result} : ${node.getText()})`;
  });
  return printer.print(parse(text));
}
