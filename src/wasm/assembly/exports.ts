// What a module with a heap exports besides its kernels. ../heap.ts declares these.
export { isExhausted, setHeap, takeCells } from './heap';
