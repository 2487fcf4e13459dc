// The pattern of a matrix as an SVG picture.
import { isZeroAt } from '../matrix/storage/field.js';
import { type Matrix, type MatrixLike, operand } from '../matrix/storage/operand.js';
import { printable } from './error.js';
import { grouped } from './limits.js';

/** One picture of {@link spy}. */
export interface SpyPanel {
  /** The matrix. Or several of one shape, such as L and U, which are drawn over each other, each in its own colour. */
  matrices: readonly MatrixLike[];
  /** The heading. It is shown as text, whatever it holds. */
  title?: string;
}

/** The longer side of a picture, which is also the most cells along it, and the room around it. */
const SIDE = 480, NARROWEST = 24, MARGIN = 20, ABOVE = 36, BELOW = 36;
const LONGEST_TITLE = 56;
/** Cells this wide are set apart, so that entries can be counted. */
const ROOMY_CELL = 8;
/** Blue and orange stay apart for the colour-blind. */
const COLOURS = ['#1f5fa8', '#d9730d', '#2e8540', '#7b3fa0'];
/** Where a cell stands for many entries, its shade tells how full it is: the least share for each opacity. */
const SHADES = [[0.3, 1], [0.03, 0.8], [0, 0.55]];

/**
 * Draws where the nonzero entries of matrices are, side by side. A matrix of more than 480 rows or columns is drawn in
 * blocks, shaded by how full they are, so the picture stays small and no entry is lost from sight.
 *
 * @example
 * ```ts
 * element.innerHTML = spy([{ title: 'A', matrices: [A] }, { title: 'L + U', matrices: [L, U] }]);
 * ```
 * @param panels - The pictures, from left to right.
 * @returns An SVG document, with no script, style sheet or link.
 */
export function spy(panels: readonly SpyPanel[]): string {
  if (!Array.isArray(panels) || !panels.every((panel) => panel?.matrices?.length > 0)) {
    throw new TypeError('spy: panels must be a list such as [{ matrices: [A] }], with a matrix in each');
  }
  const drawn = panels.map(drawPanel), width = MARGIN + drawn.length * (SIDE + MARGIN);
  const height = ABOVE + Math.max(0, ...drawn.map((panel) => panel.height)) + BELOW;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img"`,
    '  font-family="sans-serif" font-size="14" text-anchor="middle">',
    `<title>${escaped(`Nonzero pattern: ${panels.map(({ title }) => title ?? 'matrix').join('; ')}`)}</title>`,
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    ...drawn.map(({ svg }, k) => `<g transform="translate(${MARGIN + k * (SIDE + MARGIN)} ${ABOVE})">\n${svg}\n</g>`),
    '</svg>\n',
  ].join('\n');
}

function drawPanel({ matrices, title = '' }: SpyPanel): { svg: string; height: number } {
  const layers = matrices.map((matrix) => operand('spy', 'each matrix', matrix)), { rows, columns } = layers[0];
  if (layers.some((A) => A.rows !== rows || A.columns !== columns)) throw new RangeError('spy: the matrices of a panel must have one shape');
  const longer = Math.max(rows, columns, 1), extent = (size: number): number => Math.max(NARROWEST, Math.round((SIDE * size) / longer));
  const width = extent(columns), height = extent(rows), left = (SIDE - width) / 2;
  const grid = { across: Math.max(1, Math.min(columns, width)), down: Math.max(1, Math.min(rows, height)) };

  const counts = layers.map((A) => countPerCell(A, grid)), perCell = (rows / grid.down) * (columns / grid.across);
  const paths = counts.flatMap((cells, k) => SHADES.map(([least, opacity], shade) => {
    const outline = runsOf(grid, (cell) => cells[cell] > least * perCell && !(cells[cell] > (SHADES[shade - 1]?.[0] ?? Infinity) * perCell));
    return outline && `<path fill="${COLOURS[k % COLOURS.length]}" fill-opacity="${opacity}" d="${outline}"/>`;
  }));
  const total = counts.reduce((sum, cells) => sum + cells.reduce((part, count) => part + count, 0), 0);
  const characters = [...title], heading = characters.length > LONGEST_TITLE ? `${characters.slice(0, LONGEST_TITLE - 1).join('')}…` : title;
  const svg = [
    `<text x="${SIDE / 2}" y="-12" font-weight="bold">${escaped(heading)}</text>`,
    `<rect x="${left - 1.5}" y="-1.5" width="${width + 3}" height="${height + 3}" fill="none" stroke="#999"/>`,
    `<g transform="translate(${left} 0) scale(${width / grid.across} ${height / grid.down})" shape-rendering="crispEdges">`,
    ...paths.filter(Boolean), ...(width >= ROOMY_CELL * grid.across ? [gridLines(grid, width)] : []), '</g>',
    `<text x="${SIDE / 2}" y="${height + 22}" fill="#444">${grouped(rows)} × ${grouped(columns)}, ${grouped(total)} nonzero</text>`,
  ];
  return { svg: svg.join('\n'), height };
}

interface Grid { across: number; down: number }

function countPerCell(A: Matrix, { across, down }: Grid): Uint32Array {
  const { rows, columns, field, values } = A, counts = new Uint32Array(across * down);
  for (let j = 0; j < columns; j++) {
    const x = Math.floor((j * across) / columns), start = A.isSparse ? A.colptr[j] : j * rows, end = A.isSparse ? A.colptr[j + 1] : start + rows;
    for (let p = start; p < end; p++) {
      if (!isZeroAt(field, values, p)) counts[x + across * Math.floor(((A.isSparse ? A.rowind[p] : p - start) * down) / rows)]++;
    }
  }
  return counts;
}

/** Path data with one rectangle for each horizontal run of chosen cells. */
function runsOf({ across, down }: Grid, chosen: (cell: number) => boolean): string {
  let data = '';
  for (let y = 0; y < down; y++) {
    for (let x = 0; x < across; x++) {
      const start = x;
      while (x < across && chosen(x + y * across)) x++;
      if (x > start) data += `M${start} ${y}h${x - start}v1H${start}z`;
    }
  }
  return data;
}

function gridLines({ across, down }: Grid, width: number): string {
  const lines = (count: number, line: (k: number) => string): string => Array.from({ length: count - 1 }, (_, k) => line(k + 1)).join('');
  const data = lines(across, (x) => `M${x} 0V${down}`) + lines(down, (y) => `M0 ${y}H${across}`);
  return `<path stroke="#fff" stroke-width="${(2 * across) / width}" d="${data}"/>`;
}

function escaped(text: string): string {
  return printable(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
