import type { Limits, ReadOptions } from './types.js';

/** The limits that hold unless `ReadOptions.limits` gives others. */
export const DEFAULT_LIMITS: Readonly<Limits> = { dimension: 50_000_000, entries: 250_000_000, bytes: 2_000_000_000 };

export function limitOf(options: ReadOptions, key: keyof Limits): number {
  return options.limits?.[key] ?? DEFAULT_LIMITS[key];
}

export const grouped = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ',');

/** Why a matrix of this size is refused; undefined if it is not. */
export function sizeObjection(options: ReadOptions, rows: number, columns: number, entries: number): string | undefined {
  const dimension = limitOf(options, 'dimension'), most = limitOf(options, 'entries');
  if (Math.max(rows, columns) > dimension) return `the size ${rows} × ${columns} is past the limit of ${grouped(dimension)} rows or columns`;
  return entries > most ? `${grouped(entries)} entries are past the limit of ${grouped(most)}` : undefined;
}
