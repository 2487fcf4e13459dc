import { prepareArenasFor, WORKSPACE } from './arena.js';
import type { Binding } from './kernel-module.js';
import { setTeam, type Team } from './team.js';
import { CALL_LENGTH, FAILED, FINISHED, type StartWorker, STATE, type WorkerHandle, workerStarter } from './worker.js';

const MAX_THREADS = 64;
/** A worker is taken for dead after this many naps of 100 ms, plus ten for each that this thread's own share took. */
const PATIENCE = 100;
/**
 * A worker makes no garbage, so it never collects the arenas that it has left. After this many bytes of them, it is
 * replaced.
 */
const RETIREMENT = 2 ** 29;

/**
 * The calling thread takes calls from the same list as the workers, and waits only for calls that a worker has taken.
 * So a worker that is slow to start, or never starts, holds nothing up.
 */
class WorkerTeam implements Team {
  private readonly control = new Int32Array(new SharedArrayBuffer(12));
  private readonly calls = new Float64Array(new SharedArrayBuffer(8 * CALL_LENGTH * 2 * MAX_THREADS));
  private workers: WorkerHandle[] = [];
  private bound: { id: number; binding?: Binding; kernel?: string } = { id: 0 };
  private seen = new WeakSet<object>();
  private bytesSeen = 0;

  constructor(readonly size: number, private readonly startWorker: StartWorker) {
    this.start();
  }

  run(binding: Binding, kernel: string, calls: readonly (readonly number[])[]): void {
    const { control } = this, callHere = Reflect.get(binding, kernel) as (...args: readonly number[]) => void;
    const start = performance.now();
    if (binding !== this.bound.binding || kernel !== this.bound.kernel) this.bind(binding, kernel);
    calls.forEach((call, i) => this.calls.set(call, i * CALL_LENGTH));
    Atomics.store(control, FINISHED, 0);
    this.announce(calls.length);

    let elsewhere = calls.length;
    for (let state; (state = Atomics.load(control, STATE)) % 256 > 0;) {
      if (Atomics.compareExchange(control, STATE, state, state - 1) !== state) continue;
      callHere(...calls[state % 256 - 1]);
      elsewhere--;
    }
    if (!this.awaitFinished(elsewhere, PATIENCE + (performance.now() - start) / 10) || Atomics.load(control, FAILED)) {
      setNumThreads(1);
      throw new Error('lapack-ts: a worker thread failed, so this call has no result; later calls use one thread');
    }
  }

  stop(): void {
    this.bound = { id: (this.bound.id + 1) % 2 ** 22 };
    this.announce(0);
    for (const worker of this.workers.splice(0)) worker.terminate();
  }

  private start(): void {
    const workers: WorkerHandle[] = this.workers = [];
    // The news of a dead worker comes between calls, so no result is lost.
    const onFailure = (): void => {
      if (workers.length > 0) setNumThreads(1); // stop() empties the list
    };
    while (workers.length < this.size - 1) workers.push(this.startWorker(onFailure));
    this.seen = new WeakSet();
    this.bytesSeen = 0;
  }

  private bind(binding: Binding, kernel: string): void {
    const { module, arena } = binding, { control, calls } = this;
    if (!this.seen.has(arena)) {
      if (this.bytesSeen > RETIREMENT) {
        this.stop();
        this.start();
      }
      this.seen.add(arena);
      this.bytesSeen += arena.buffer.byteLength;
    }
    const id = (this.bound.id + 1) % 2 ** 22;
    this.bound = { id, binding, kernel };
    this.announce(0);
    this.workers.forEach((worker, i) =>
      worker.postMessage({ id, module, memory: arena.memory, kernel, workspace: (i + 1) * WORKSPACE, control, calls }));
  }

  private announce(calls: number): void {
    Atomics.store(this.control, STATE, this.bound.id * 256 + calls);
    Atomics.notify(this.control, STATE);
  }

  /** Counts naps, not time, so that a suspended process does not give up on its workers. */
  private awaitFinished(count: number, naps: number): boolean {
    for (let spins = 0, finished; (finished = Atomics.load(this.control, FINISHED)) < count; spins++) {
      if (spins > 20000 && Atomics.wait(this.control, FINISHED, finished, 100) === 'timed-out' && --naps < 0) return false;
    }
    return true;
  }
}

let team: WorkerTeam | undefined;

/**
 * Lets the Level-3 kernels use several threads, behind the same synchronous calls and with the same results, bit for
 * bit. That works in Node, and inside a worker of a cross-origin-isolated page; elsewhere one thread does the work.
 * The workers never keep a process alive. If they cannot start, as under a Content Security Policy, one thread does the
 * work.
 * If one fails at its work, that call throws, and later calls use one thread.
 *
 * @param count - The threads to use, the caller's included; from 1, the default, to 64.
 * @returns The number of threads now in use.
 */
export function setNumThreads(count: number): number {
  if (!Number.isInteger(count) || count < 1 || count > MAX_THREADS) {
    throw new RangeError(`setNumThreads: the count must be an integer from 1 to ${MAX_THREADS}, but is ${String(count)}`);
  }
  if (count === team?.size) return count;
  team?.stop();
  setTeam(team = undefined);
  prepareArenasFor(1);

  const startWorker = count > 1 ? workerStarter() : undefined;
  if (!startWorker) return 1;
  try {
    setTeam(team = new WorkerTeam(count, startWorker));
  } catch {
    return 1; // a Content Security Policy may forbid workers
  }
  prepareArenasFor(count);
  return count;
}
