// What the subcommands share and load on demand, as one module.
export { describeShape, load, requireFinite } from './input.js';
export { formatFor, matrixOutput } from './matrix-output.js';
export { checkOutput, writeOutputs } from './output.js';
export { useCoresFor } from './threads.js';
