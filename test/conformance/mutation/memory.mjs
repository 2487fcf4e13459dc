// The arguments of a call, by name, as a faulty port would handle them.
const GUARDS = 4, UNSET = -77777;

export class Memory {
  constructor(call) {
    Object.assign(this, { call, slots: Object.fromEntries(call.arguments.map((slot) => [slot.name, slot])) });
  }

  /** A scalar's value, or its real part. */
  get(name) {
    const data = this.slots[name]?.data;
    return typeof data === 'string' ? data.toUpperCase() : data?.[0];
  }

  set(name, value) {
    if (typeof value === 'string') this.slots[name].data = value;
    else this.slots[name].data.fill(0)[0] = value;
  }

  /** The greatest size that the call names. */
  get order() {
    return Math.max(0,
      ...['m', 'n', 'j', 'n_col'].map((name) => (this.slots[name]?.direction === 'in' ? this.get(name) : 0)));
  }

  /** The place of the real part of element (i, j) in an argument's data. */
  place(name, i, j = 0) {
    const { shape, direction, type } = this.slots[name];
    const guards = shape.kind === 'scalar' || direction === 'return' ? 0 : GUARDS;
    return (guards + i + j * shape.ld) * (type.startsWith('complex') ? 2 : 1);
  }

  at(name, i, j = 0) {
    const { data, type } = this.slots[name], k = this.place(name, i, j);
    return [data[k], type.startsWith('complex') ? data[k + 1] : 0];
  }

  put(name, i, j, [re, im]) {
    const { data, type } = this.slots[name], k = this.place(name, i, j);
    data[k] = re;
    if (type.startsWith('complex')) data[k + 1] = im;
  }

  /** Replaces each element that is set by `change([re, im], i, j, before)`; `before(i, j)` reads the old elements. */
  map(name, change) {
    const slot = this.slots[name];
    if (!slot?.data) return;
    const old = new Memory({ arguments: [{ ...slot, data: slot.data.slice() }] }), before = (i, j) => old.at(name, i, j);
    for (let j = 0; j < slot.shape.columns; j++) {
      for (let i = 0; i < slot.shape.rows; i++) {
        if (before(i, j)[0] !== UNSET) this.put(name, i, j, change(before(i, j), i, j, before));
      }
    }
  }

  scale(name, factor) {
    this.map(name, (x) => x.map((part) => part * factor));
  }

  copy() {
    return new Memory({
      ...this.call, arguments: this.call.arguments.map((slot) => ({ ...slot, data: slot.data?.slice() })),
    });
  }
}

/** The real and complex results of a call or a case. */
export const resultsOf = (call) => call.arguments.filter(({ name, direction, type }) =>
  /^(inout|out|return)$/.test(direction) && /^(float|complex)/.test(type) && !name.endsWith('work'))
    .map(({ name }) => name);
