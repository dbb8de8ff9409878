import { outOfRange } from '../../../core/checks/fail.js'
import type { Downstream } from '../../../core/fold/fold.js'
import type { Groups } from './grouping.js'

const MOST_CELLS = 10_000_000

/** Refuses a result with too many bins or cells, before the empty ones are made. */
export function checkPadding(name: string, what: string, count: number): void {
  if (count > MOST_CELLS)
    outOfRange(name, what, `a result may have at most 10,000,000 ${what}`, count)
}

/** The result of a key's group, or the downstream's for no elements if there is none. */
export const resultOrEmpty = <K, R>(
  { init, finish }: Downstream<never, R>,
  { states, scope }: Groups<K>,
  key: K,
): R => finish(states.get(key) ?? init(scope))
