// Deno, Bun and Jest, each as npm has it.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { installPacked, newProject, run } from './support.js';

const project = newProject(), put = (name, text) => writeFileSync(join(project, name), text);

beforeAll(() => {
  installPacked(project, 'deno@2', 'bun@1', 'jest@30');
  put('program.mjs', `import { dgesv, setNumThreads } from 'lapack-ts';
    import { dgtsv } from 'lapack-ts/lapack/dgtsv';
    import { readMatrix } from 'lapack-ts/io';
    import { eig, mldivide } from 'lapack-ts/matrix';
    const { matrix } = readMatrix('"a, b",c\\n"2",1\\n1,2\\n'), n = 300, x = Float64Array.of(8);
    const a = Float64Array.from({ length: n * n }, (_, k) => (k % (n + 1) === 0 ? n : Math.sin(k))), b = a.slice(0, n);
    setNumThreads(2);
    dgesv(n, 1, a, n, new Int32Array(n), b, n);
    dgtsv(1, 1, new Float64Array(0), Float64Array.of(2), new Float64Array(0), x, 1);
    console.log([...mldivide(matrix, [4, 5]).x.values, ...eig(matrix).lambda.values, b[0], x[0]].map((y) => +y.toFixed(9)).join());`);
});

describe.each([['deno', ['run', '-A']], ['bun', []]])('%s', (host, options) => {
  const inHost = (...words) => run(project, `node_modules/.bin/${host}`, ...options, ...words);

  test('solves, and reads a quoted table', () => expect(inHost('program.mjs')).toBe('1,2,1,3,1,4'));

  test('runs the conformance command', () => {
    expect(inHost('node_modules/lapack-ts/dist/cli.js', 'conformance', '-r', 'gesv')).toMatch(/^(\d+) cases: \1 passed$/m);
  });
});

test("Jest loads the package, with the manual's setting", () => {
  put('solve.test.mjs', `import { writeFileSync } from 'node:fs';
    import { ddot } from 'lapack-ts';
    import { readMatrix } from 'lapack-ts/io';
    test('dot', () => {
      const { values } = readMatrix('"a,b"\\n3\\n4', { delimiter: ',' }).matrix;
      writeFileSync('result', String(ddot(2, values, 1, values, 1)));
    });`);
  run(project, 'env', 'NODE_OPTIONS=--experimental-vm-modules', 'node_modules/.bin/jest');
  expect(run(project, 'cat', 'result')).toBe('25');
});
