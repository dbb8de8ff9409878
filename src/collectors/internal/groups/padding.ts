import { outOfRange } from '../../../core/checks/fail.js'

const MOST_CELLS = 10_000_000

/** Refuses a result with too many bins or cells, before the empty ones are made. */
export function checkPadding(name: string, what: string, count: number): void {
  if (count > MOST_CELLS)
    outOfRange(name, what, `a result may have at most 10,000,000 ${what}`, count)
}
