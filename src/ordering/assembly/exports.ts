// What the module exports besides the kernels.
export { isExhausted, setHeap } from './heap';
