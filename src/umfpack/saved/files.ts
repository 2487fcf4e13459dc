// Whole files, where the host is Node. The module is asked for at run time, so that no bundler sees an import.

type FileSystem = typeof import('fs');

/** Node reads and writes less than 2 GiB at a time. */
const PIECE = 2 ** 30;

function fileSystem(): FileSystem | undefined {
  return (globalThis as { process?: Partial<NodeJS.Process> }).process?.getBuiltinModule?.('fs');
}

function withFile(fs: FileSystem, path: string, flags: string, use: (descriptor: number) => void): void {
  const descriptor = fs.openSync(path, flags);
  try {
    use(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Runs file operations, and tells whether they succeeded. */
function attempt(operations: () => void): boolean {
  try {
    operations();
    return true;
  } catch {
    return false;
  }
}

/** The bytes of a regular file; undefined if it cannot be read. */
export function readFile(path: string): Uint8Array | undefined {
  const fs = fileSystem();
  let size = -1, done = 0;
  if (!fs || !attempt(() => { size = fs.statSync(path).isFile() ? fs.statSync(path).size : -1; }) || size < 0) return undefined;
  const bytes = new Uint8Array(size);
  attempt(() => withFile(fs, path, 'r', (descriptor) => {
    for (let count = 1; count > 0 && done < size; done += count) count = fs.readSync(descriptor, bytes.subarray(done, done + PIECE));
  }));
  return done === size ? bytes : undefined;
}

/** Writes a file beside the target and renames it, so that the target is always whole: old or new. */
export function writeFile(path: string, bytes: Uint8Array): boolean {
  const fs = fileSystem();
  if (!fs) return false;
  let draft: string | undefined;
  const succeeded = attempt(() => {
    const old = fs.statSync(path, { throwIfNoEntry: false }), target = old ? fs.realpathSync(path) : path;
    if (old && !old.isFile()) throw new Error('a rename would replace what is no file');
    if (old) fs.accessSync(target, fs.constants.W_OK);
    const name = `${target}.${Math.random().toString(36).slice(2, 10)}.tmp`;
    withFile(fs, name, 'wx', (descriptor) => {
      draft = name;
      if (old) fs.fchmodSync(descriptor, old.mode);
      for (let done = 0; done < bytes.length;) done += fs.writeSync(descriptor, bytes.subarray(done, done + PIECE));
      fs.fsyncSync(descriptor);
    });
    fs.renameSync(name, target);
  });
  if (!succeeded) attempt(() => draft && fs.unlinkSync(draft));
  return succeeded;
}
