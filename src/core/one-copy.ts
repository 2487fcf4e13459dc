// The build holds each LAPACK routine twice: in its layer, and in the small files of its own import path.

const loaded = /* @__PURE__ */ new Map<string, unknown>();

/** The copy that was loaded first, so that every path exports one and the same function. */
export function oneCopy<Routine>(name: string, copy: Routine): Routine {
  if (!loaded.has(name)) loaded.set(name, copy);
  return loaded.get(name) as Routine;
}
