// Runs Debian's Octave on small matrices, and reads its results back exactly.
import { execFileSync } from 'node:child_process';
import { build, columnsOf, complex } from './arguments.mjs';

const run = (script) => execFileSync('octave-cli', ['--quiet', '--norc', '--no-history', '--eval', script], { encoding: 'utf8', stdio: 'pipe' });

export const octaveSource = () => `GNU Octave ${run('disp(version)').trim()}`;

function literal(A) {
  const part = (name) => `reshape([${A.flat().map((x) => complex(x)[name]).join(' ').replaceAll('Infinity', 'Inf')}], ${columnsOf(A)}, ${A.length}).'`;
  return A.flat().some((x) => complex(x).im !== 0) ? `complex(${part('re')}, ${part('im')})` : part('re');
}

const SHOW = `function show(name, x)
  if ischar(x), printf('%s\\t%s\\n', name, x);
  else, x = double(full(x)); printf('%s\\t%d\\t%d\\t%s\\n', name, rows(x), columns(x), sprintf('%.17g ', [real(x(:)) imag(x(:))].')); end
end`;

/**
 * Runs `code` with the matrices of `inputs` as variables. Returns the variables named in `outputs`: texts, and matrices
 * as lists of rows of complex numbers.
 */
export function octave(inputs, code, outputs) {
  const assignments = Object.entries(inputs).map(([name, A]) => `${name} = ${literal(A)};`);
  const text = run([SHOW, ...assignments, code, ...outputs.map((name) => `show('${name}', ${name});`), ''].join('\n'));
  const lines = text.split('\n').filter(Boolean).map((line) => line.split('\t'));
  if (lines.length !== outputs.length) throw new Error(`Octave failed on: ${code}`);
  return Object.fromEntries(lines.map(([name, rows, columns, cells]) => {
    if (columns === undefined) return [name, rows];
    const parts = cells.split(' ').map((word) => Number(word.replace('Inf', 'Infinity')));
    return [name, build(Number(rows), Number(columns), (i, j) => ({ re: parts[2 * (i + j * rows)], im: parts[2 * (i + j * rows) + 1] }))];
  }));
}
