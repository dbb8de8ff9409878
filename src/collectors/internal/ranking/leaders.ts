import type { Comparator } from '../../../core/types.js'

/** The state of `topK` and its kin. */
export interface Leaders<T> {
  /** Up to 2k candidates. Equal ones are in source order, which the stable sort keeps. */
  entries: { key: unknown; value: T }[]
  /**
   * The k-th best candidate at the last trim. A later element is admitted only if it beats this
   * one.
   */
  cutoff: { key: unknown } | undefined
}

export const noLeaders = <T>(): Leaders<T> => ({ entries: [], cutoff: undefined })

function trim(leaders: Leaders<unknown>, k: number, compare: Comparator<unknown>): void {
  leaders.entries.sort((a, b) => compare(a.key, b.key)).splice(k)
  leaders.cutoff = leaders.entries[k - 1]
}

/** Takes in a candidate that has beaten the cutoff. */
export function admit<T>(
  leaders: Leaders<T>,
  k: number,
  compare: Comparator<unknown>,
  key: unknown,
  value: T,
): void {
  if (leaders.entries.push({ key, value }) >= 2 * k) trim(leaders, k, compare)
}

export function leadersOf<T>(leaders: Leaders<T>, k: number, compare: Comparator<unknown>): T[] {
  trim(leaders, k, compare)
  return leaders.entries.map(({ value }) => value)
}
