import { fail, outOfRange } from '../../core/checks/fail.js'
import { checkCount } from '../../core/checks/values.js'
import { shown } from './advice.js'
import { dateReader } from './dates.js'
import type { Timeline } from './timeline.js'
import type { PeriodRange } from './types.js'
import { utc } from './zones.js'

/** The first and the last period. An end that the options leave open is `undefined`. */
export type Bounds = [start: number | undefined, end: number | undefined]

/** Checks the options `from`, `to` and `last`. */
export function boundsOf(
  name: string,
  { read, periodAt, checkYear }: Timeline,
  { from, to, last }: PeriodRange<unknown>,
): Bounds {
  function periodOfOption(date: unknown, label: string): number | undefined {
    if (date == null) return undefined
    const period = periodAt(read(date, label, label === 'to'))
    checkYear(period, label, date)
    return period
  }
  let start = periodOfOption(from, 'from')
  const end = periodOfOption(to, 'to')
  if (last !== undefined) {
    checkCount(name, 'last', last, 1)
    if (from != null)
      fail(name, 'last', 'last takes the place of from, so give only one of them', last)
    if (end !== undefined) checkYear((start = end - last + 1), 'last', last)
  } else if (start !== undefined && end !== undefined) {
    // When the clocks go back, a later instant can have an earlier wall time.
    const isBackwards = [read, dateReader(name, utc)].every(
      (timeOf) => timeOf(from, 'from', false) > timeOf(to, 'to', true),
    )
    if (start > end || isBackwards)
      outOfRange(name, 'from', `from must not be after to, which is ${shown(to)}`, shown(from))
  }
  return [start, end]
}
