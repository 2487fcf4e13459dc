// The program of a worker, and the ways to start one. It is text, so that it needs no file and survives any bundler.

/**
 * Cells of the shared control array. STATE is 256 times the number of the current binding, plus the calls not yet
 * taken.
 */
export const STATE = 0, FINISHED = 1, FAILED = 2;
/** The numbers that one call takes up in the shared argument array. */
export const CALL_LENGTH = 16;

/**
 * It takes calls while its binding is the current one, spinning a little before it sleeps; then it awaits the next message.
 */
const program = (): string => `
function serve({ id, module, memory, kernel, workspace, control, calls }) {
  let busy = false;
  try {
    const kernels = new WebAssembly.Instance(module, { env: { memory } }).exports;
    kernels.useWorkspace(workspace);
    for (let idle = 0, state; (state = Atomics.load(control, ${STATE})) >> 8 === id;) {
      if (state % 256 === 0) {
        if (++idle > 20000) Atomics.wait(control, ${STATE}, state);
      } else if (Atomics.compareExchange(control, ${STATE}, state, state - 1) === state) {
        busy = true;
        kernels[kernel](...calls.subarray((state % 256 - 1) * ${CALL_LENGTH}, state % 256 * ${CALL_LENGTH}));
        busy = false;
        idle = 0;
        Atomics.add(control, ${FINISHED}, 1);
        Atomics.notify(control, ${FINISHED});
      }
    }
  } catch {
    if (!busy) return;
    Atomics.store(control, ${FAILED}, 1);
    Atomics.add(control, ${FINISHED}, 1);
    Atomics.notify(control, ${FINISHED});
  }
}
const port = globalThis.process?.getBuiltinModule?.('node:worker_threads').parentPort;
if (port) port.on('message', serve);
else onmessage = ({ data }) => serve(data);
`;

export interface WorkerHandle {
  postMessage(message: unknown): void;
  terminate(): unknown;
}

/** Starts a worker, which calls `onFailure` if it dies. */
export type StartWorker = (onFailure: () => void) => WorkerHandle;

function mayBlock(): boolean {
  try {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 1, 0);
    return true;
  } catch {
    return false; // a page's main thread, or a page that is not cross-origin isolated
  }
}

/** This host's way to start workers; undefined if it has none, or if this thread may not wait for them. */
export function workerStarter(): StartWorker | undefined {
  if (!mayBlock()) return undefined;
  const node = globalThis.process?.getBuiltinModule?.('node:worker_threads');
  if (node) {
    return (onFailure) => {
      const worker = new node.Worker(program(), { eval: true, execArgv: [] }).on('error', onFailure).on('exit', onFailure);
      worker.unref();
      return worker;
    };
  }
  if (typeof Worker === 'undefined') return undefined;
  return (onFailure) => {
    const url = URL.createObjectURL(new Blob([program()], { type: 'text/javascript' })), worker = new Worker(url);
    URL.revokeObjectURL(url);
    worker.onerror = (event) => {
      event.preventDefault();
      onFailure();
    };
    return worker;
  };
}
