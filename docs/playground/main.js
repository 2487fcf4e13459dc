import { startDense } from './dense.js';
import { startSparse } from './sparse.js';

startDense(document.querySelector('#dense'), CONTRACTS); // scripts/site/playground.mjs defines it
startSparse(document.querySelector('#sparse'));
