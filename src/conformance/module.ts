import type { Call, Reply } from './call.js';
import { Invocation, MissingExport } from './invocation.js';
import { ruleFor } from './rulebook.js';

export const describeError = (error: unknown): string => (error instanceof Error ? `${error.name}: ${error.message}` : String(error));

/**
 * Makes an implementation of a JavaScript module that follows this library's calling convention. It runs in the caller's
 * thread, so nothing can stop a routine that hangs; the command's `--impl` uses a process of its own.
 *
 * @param module - The routines by name. The cases of the matrix layer look for theirs in `module.matrix`.
 */
export function moduleImplementation(module: object): (call: Call) => Reply {
  return (call) => {
    try {
      const invocation = new Invocation(call, module), rule = ruleFor(call);
      if (rule.invoke) rule.invoke(invocation);
      else invocation.callDirectly();
      return { status: 'done', arguments: invocation.finish() };
    } catch (error) {
      if (error instanceof MissingExport) return { status: 'missing', message: error.message };
      return { status: 'error', message: `it threw ${describeError(error)}` };
    }
  };
}
