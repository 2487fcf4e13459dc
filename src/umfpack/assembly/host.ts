// What the kernels leave to the library's own: see ../support/d-machine.ts. Arrays are byte addresses.
export declare function eliminateLarge(pivots: i32, rows: i32, l: usize, ld: i32, x: usize, count: i32): void;
export declare function divideCarefully(x: usize, count: i32, divisor: usize): void;
