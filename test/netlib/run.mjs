// Runs Netlib's own test programs, as Debian ships them, against the built library. See docs/testing.md.
import { execFile } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { DEBIAN, prepare } from './program.mjs';
import { readSignatures } from './signatures.mjs';

const PATHS = ('GE GT TR TP GB TB PO PP PS PB PT EQ SY SP SR HE HR QR LQ QL RQ QT TQ QX XQ QP TZ LS MIXED '
  + 'BLAS1 BLAS2 BLAS3').split(' ');
/** The input files of the eigenvalue programs. */
const FILES = 'sep se2 sb sg svd bb nep ec ed bal bak gg gd gbal gbak glm gqr gsv lse'.split(' ').map((name) => `${name}.in`);

function refuse(message) {
  console.error(message);
  process.exit(2);
}

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: { backends: { type: 'string', default: 'auto js wasm' }, sizes: { type: 'string' }, verbose: { type: 'boolean' } },
});
if (!existsSync(`${DEBIAN}/lapack/xlintstd`) || !existsSync(`${DEBIAN}/blas/xblat1d`)) {
  refuse('This needs x86-64 Debian, a C compiler, and: apt-get install liblapack-test libblas-test liblapack3 libblas3');
}

const signatures = readSignatures(), jobs = new Map();
const scratch = mkdtempSync(join(tmpdir(), 'netlib-'));
process.on('exit', () => rmSync(scratch, { recursive: true }));

async function execute(layer, program, backend, input) {
  if (!jobs.has(program)) jobs.set(program, prepare(layer, program, signatures, scratch));
  const cwd = mkdtempSync(join(scratch, 'run-'));
  const env = { ...process.env, GFORTRAN_UNBUFFERED_ALL: 'y', LD_LIBRARY_PATH: `${DEBIAN}/lapack:${DEBIAN}/blas` };
  const [output, errors] = await new Promise((done) => {
    const args = ['--stack-size=7000', `${import.meta.dirname}/dispatch.mjs`, jobs.get(program), backend];
    const child = execFile(process.execPath, args, { cwd, env, maxBuffer: 2 ** 28, timeout: 900_000 }, (_, ...streams) => done(streams));
    child.stdin.on('error', () => undefined).end(input); // the Level-1 programs read nothing
  });
  const called = errors.match(/(?<=^called )\w+/gm) ?? [];
  const problems = /^finished$/m.test(errors) ? [] : [`stopped early: ${errors.split('\n').slice(0, 6).join('\n')}`];
  const served = called.filter((name) => signatures.has(name)), missing = called.filter((name) => !signatures.has(name));
  if (served.length === 0) problems.push('no routine of the library was called');
  return { cwd, output, problems, served, missing };
}

/** The program that tests a path, and its input; undefined if this precision has no such path. */
function programFor(precision, path) {
  const inputOf = (name) => readFileSync(`${DEBIAN}/lapack/${name}test.in`, 'utf8');
  if (path === 'MIXED') {
    const pair = { d: 'ds', z: 'zc' }[precision];
    return pair && { program: `xlintst${pair}`, input: inputOf(pair) };
  }
  const lines = inputOf(precision).split('\n'), request = lines.find((line) => line.startsWith(precision.toUpperCase() + path));
  const header = lines.slice(0, lines.findIndex((line) => /error exits/i.test(line)) + 1), sizes = options.sizes?.trim().split(/\s+/);
  if (sizes) header.splice(1, 4, sizes.length, sizes.join(' '), sizes.length, sizes.join(' '));
  return request && { program: `xlintst${precision}`, input: [...header, request, ''].join('\n') };
}

const countTests = (output) => [...output.matchAll(/(\d+) tests run/g)].reduce((sum, [, count]) => sum + Number(count), 0);

async function lapackPath(precision, path, backend) {
  const { program, input } = programFor(precision, path) ?? {};
  if (!program) return undefined;
  const { output, problems, served, missing } = await execute('lapack', program, backend, input);
  problems.push(...output.split('\n').filter((line) => /fail|\*\*\*|error messages|ratio\s*=|test\s*\(?\s*\d+\)?\s*=/i.test(line)));
  if (!output.includes('passed the threshold')) problems.push('no test passed');
  if (missing.length > 0) problems.push(`not exported: ${missing.join(' ')}`);
  const tests = countTests(output);
  return { output, problems, tests, summary: `${tests} tests, ${served.length} routines` };
}

/** The balancing programs print figures and no verdict. Reference LAPACK's own error is large in sgebal, cgebal and zgebal. */
function balancingProblems(output) {
  const figures = [...output.matchAll(/^ *(value of largest test error|.*(?:info is not|wrong).*?) *= *(\S+)/gm)];
  const bound = /BAK/.test(output) ? 30 : /[SCZ]GEBAL/.test(output) ? Infinity : 1e-3;
  const exceeds = ([, what, value]) => !(Number(value.replace('D', 'E')) <= (what.startsWith('value') ? bound : 0));
  return figures.length === 0 ? ['no test ran'] : figures.filter(exceeds).map(([line]) => line);
}

async function inputFile(precision, file, backend) {
  const path = [precision + file, file].map((name) => `${DEBIAN}/lapack/${name}`).find(existsSync);
  const lines = readFileSync(path, 'utf8').split('\n'), sizes = options.sizes?.trim().split(/\s+/);
  if (sizes && /^(nep|sep|se2|sg|gg|svd)\.in$/.test(file)) {
    const columns = file === 'svd.in' ? [sizes.toReversed().join(' ')] : [];
    lines.splice(1, 2 + columns.length, sizes.length, sizes.join(' '), ...columns);
  }
  const { output, problems, served, missing } = await execute('lapack', `xeigtst${precision}`, backend, lines.join('\n'));
  const tests = countTests(output);
  problems.push(...output.split('\n').filter((line) => /fail|\*\*\*|INFO ?=|Error in|result +\d+ is/i.test(line)));
  if (/ba[lk]\.in$/.test(file)) problems.push(...balancingProblems(output));
  else if (tests === 0) problems.push('no test passed');
  if (missing.length > 0) problems.push(`not exported: ${missing.join(' ')}`);
  return { output, problems, tests, summary: `${tests} tests, ${served.length} routines` };
}

async function blasLevel(precision, level, backend) {
  const name = `${precision}blat${level}`;
  const input = level === '1' ? '' : readFileSync(`${DEBIAN}/blas/${name}.in`, 'utf8')
    .replace(/^([A-Z]\w+)( +)T\b/gm, (line, routine, gap) => (signatures.has(routine.toLowerCase()) ? line : `${routine}${gap}F`));
  const run = await execute('blas', `xblat${level}${precision}`, backend, input), file = join(run.cwd, `${name}.out`);
  const output = existsSync(file) ? readFileSync(file, 'utf8') : run.output;
  return { output, problems: [...run.problems, ...output.match(/.*(FAIL|FATAL|SUSPECT|\*{5}).*/g) ?? []], summary: `${run.served.length} routines` };
}

const KNOWN = [...FILES, ...PATHS];
const queue = (positionals.length > 0 ? positionals : KNOWN).flatMap((word) => {
  const [, only, name] = new RegExp(`^([SDCZ]??)(${KNOWN.join('|')})$`, 'i').exec(word) ?? refuse(`${word} is none of ${KNOWN.join(' ')}`);
  const path = KNOWN.find((known) => known.toLowerCase() === name.toLowerCase());
  return [...only.toLowerCase() || 'sdcz'].flatMap((precision) => options.backends.split(' ').map((backend) => ({ precision, path, backend })));
});

const totals = {};
let passed = 0, failed = 0;
await Promise.all(Array.from({ length: availableParallelism() }, async () => {
  while (queue.length > 0) {
    const { precision, path, backend } = queue.shift();
    const result = await (path.startsWith('BLAS') ? blasLevel(precision, path.at(-1), backend)
      : (FILES.includes(path) ? inputFile : lapackPath)(precision, path, backend));
    if (!result) continue; // such as a Hermitian path for real matrices
    const ok = result.problems.length === 0;
    console.log([`${ok ? 'ok  ' : 'FAIL'} ${precision} ${path}, ${backend}: ${result.summary}`, ...result.problems.slice(0, 8)].join('\n     '));
    if (options.verbose) console.log(result.output);
    totals[backend] = (totals[backend] ?? 0) + (result.tests ?? 0);
    if (ok) passed++;
    else failed++;
  }
}));
console.log(`${passed} passed, ${failed} failed; LAPACK tests on each back end: ${[...new Set(Object.values(totals))].join(', ')}`);
process.exitCode = failed > 0 || passed === 0 ? 1 : 0;
