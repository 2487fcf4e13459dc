import { basename } from 'node:path';
import type { Command } from 'commander';
import type { SpyPanel } from '../io/spy.js';
import type { SparseLUOrdering } from '../matrix/lu/column-places.js';
import { UsageError } from './failure.js';
import type { Input } from './input.js';
import { choiceOption, MATRIX_FILE, type TableOptions, withTableOptions } from './options.js';
import { showProgress } from './progress.js';
import { tell } from './report.js';

interface SpyOptions extends TableOptions { output: string; ordering?: SparseLUOrdering }

const ORDERINGS: readonly SparseLUOrdering[] = ['colamd', 'amd', 'metis', 'natural'];

export function addSpy(program: Command): void {
  const command = program.command('spy').description('draw the pattern of a matrix, and of its factors, as SVG')
    .argument('<A>', MATRIX_FILE)
    .option('-o, --output <file>', 'the SVG file; - for standard output', '-')
    .addOption(choiceOption('--ordering <name>', 'also draw L + U, with the columns in this order; metis is nested dissection', ORDERINGS));
  withTableOptions(command).action(draw);
}

async function draw(path: string, options: SpyOptions): Promise<void> {
  const { checkOutput, load, writeOutputs } = await import('./toolkit.js'), { spy } = await import('../io/spy.js');
  const { output, ordering } = options;
  if (/\.(png|jpe?g|gif|webp|pdf|eps)$/i.test(output)) throw new UsageError(`spy writes SVG only, so ${output} should end in .svg`);
  checkOutput(output, [path]);

  const input = await load(path, options), panels: SpyPanel[] = [{ title: basename(input.name), matrices: [input.matrix] }];
  if (ordering) panels.push(await factorsPanel(input, ordering));
  await writeOutputs([{ path: output, parts: [spy(panels)] }]);
}

async function factorsPanel({ matrix: A, name }: Input, ordering: SparseLUOrdering): Promise<SpyPanel> {
  const { requireFinite, useCoresFor } = await import('./toolkit.js'), { SparseLU } = await import('../matrix/index.js');
  if (A.rows !== A.columns) throw new UsageError(`--ordering needs a square matrix, but ${name} is ${A.rows} × ${A.columns}`);
  requireFinite(A, name);
  useCoresFor(A, false);

  const solver = new SparseLU<typeof A.field>({ ordering });
  showProgress('ordering');
  solver.analyzePattern(A);
  showProgress('factoring');
  if (solver.factorize(A).info() !== 'Success') tell('warning', 'A is singular, so U has gaps in its diagonal');
  showProgress('drawing');

  // The diagonal is U's: L's ones would be counted twice.
  const L = solver.matrixL(), width = L.field === 'real' ? 1 : 2;
  for (let j = 0; j < L.columns; j++) L.values[L.colptr[j] * width] = 0;
  return { title: `L + U, ${ordering} ordering`, matrices: [L, solver.matrixU()] };
}
