import { fail, outOfRange } from '../../core/checks/fail.js'
import { checkNumber } from '../../core/checks/values.js'
import { shown } from './advice.js'
import { type DateReader, dateReader } from './dates.js'
import type { PeriodRange } from './types.js'

/** Checks `from`, `to` and `last`, and gives the first and the last period. An open end is `NaN`. */
export function boundsOf(
  name: string,
  read: DateReader,
  periodAt: (time: number) => number,
  { from, to, last }: PeriodRange<unknown>,
): [start: number, end: number] {
  const start = from == null ? NaN : read(from, 'from')
  const end = to == null ? NaN : read(to, 'to')
  // When the clocks go back, a later instant can have an earlier wall time.
  const inUtc = dateReader(name, 'UTC')
  if (periodAt(start) > periodAt(end) || (start > end && inUtc(from, 'from') > inUtc(to, 'to')))
    outOfRange(name, 'from', `from must not be after to, which is ${shown(to)}`, shown(from))
  if (last !== undefined) {
    checkNumber(name, 'last', last, Number.isInteger(last) && last > 0, 'a positive integer')
    if (from != null)
      fail(name, 'last', 'last takes the place of from, so give only one of them', last)
  }
  return [last ? periodAt(end) - last + 1 : periodAt(start), periodAt(end)]
}
