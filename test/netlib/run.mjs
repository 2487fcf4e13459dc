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
/** The SVD, tall-skinny QR and the drivers on them, which run natively: in the path LS, and as judges in SR and HR. */
const NATIVE = /^.(gesvd|gelsd|gelss|gelst|getsls|gem?qr|gem?lq)$/;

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

async function lapackPath(precision, path, backend) {
  const { program, input } = programFor(precision, path) ?? {};
  if (!program) return undefined;
  const { output, problems, served, missing } = await execute('lapack', program, backend, input);
  problems.push(...output.split('\n').filter((line) => /fail|\*\*\*|error messages|ratio\s*=|test\s*\(?\s*\d+\)?\s*=/i.test(line)));
  if (!output.includes('passed the threshold')) problems.push('no test passed');
  if (missing.some((name) => !NATIVE.test(name))) problems.push(`not exported: ${missing.join(' ')}`);
  const tests = [...output.matchAll(/(\d+) tests run/g)].reduce((sum, [, count]) => sum + Number(count), 0);
  return { output, problems, summary: `${tests} tests, ${served.length} routines` };
}

async function blasLevel(precision, level, backend) {
  const name = `${precision}blat${level}`;
  const input = level === '1' ? '' : readFileSync(`${DEBIAN}/blas/${name}.in`, 'utf8')
    .replace(/^([A-Z]\w+)( +)T\b/gm, (line, routine, gap) => (signatures.has(routine.toLowerCase()) ? line : `${routine}${gap}F`));
  const run = await execute('blas', `xblat${level}${precision}`, backend, input), file = join(run.cwd, `${name}.out`);
  const output = existsSync(file) ? readFileSync(file, 'utf8') : run.output;
  return { output, problems: [...run.problems, ...output.match(/.*(FAIL|FATAL|SUSPECT|\*{5}).*/g) ?? []], summary: `${run.served.length} routines` };
}

const queue = (positionals.length > 0 ? positionals : PATHS).flatMap((word) => {
  const [, only, path] = new RegExp(`^([SDCZ]??)(${PATHS.join('|')})$`).exec(word.toUpperCase()) ?? refuse(`${word} is none of ${PATHS.join(' ')}`);
  return [...only.toLowerCase() || 'sdcz'].flatMap((precision) => options.backends.split(' ').map((backend) => ({ precision, path, backend })));
});

let passed = 0, failed = 0;
await Promise.all(Array.from({ length: availableParallelism() }, async () => {
  while (queue.length > 0) {
    const { precision, path, backend } = queue.shift();
    const result = await (path.startsWith('BLAS') ? blasLevel(precision, path.at(-1), backend) : lapackPath(precision, path, backend));
    if (!result) continue; // such as a Hermitian path for real matrices
    const ok = result.problems.length === 0;
    console.log([`${ok ? 'ok  ' : 'FAIL'} ${precision.toUpperCase()}${path}, ${backend}: ${result.summary}`, ...result.problems.slice(0, 8)].join('\n     '));
    if (options.verbose) console.log(result.output);
    if (ok) passed++;
    else failed++;
  }
}));
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 || passed === 0 ? 1 : 0;
