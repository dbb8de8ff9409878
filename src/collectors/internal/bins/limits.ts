import { message } from '../../../core/checks/fail.js'
import { checkNumber } from '../../../core/checks/values.js'
import { showKey } from '../../../core/equality/equality.js'
import { numberOf, type Point } from './histogram.js'

/** The ends of an axis that do not depend on the data. */
export interface Limits<E, Absent = null | undefined> {
  /** Values below it are left out, and the first bin is the one that holds it. */
  from?: E | Absent
  /** Values at or above it are left out, and the last bin is the last that starts before it. */
  to?: E | Absent
}

function checkedLimit(label: string, limit: Point | null | undefined): number | undefined {
  if (limit == null) return undefined
  const number = numberOf(label, limit)
  checkNumber('binning', label, number, Number.isFinite(number), 'finite')
  return number
}

/** Checks the limits, and gives them as numbers. */
export function numericLimits(limits: Limits<Point>): Limits<number, undefined> {
  const from = checkedLimit('from', limits.from)
  const to = checkedLimit('to', limits.to)
  if (from === undefined || to === undefined || from < to) return { from, to }
  throw RangeError(
    message(
      'binning',
      'bad to',
      `from must be below to, got ${showKey(limits.from)} and ${showKey(limits.to)}`,
    ),
  )
}

/** Whether a position is missing, or outside the limits. */
export const isLeftOut = (
  position: number,
  from: number | undefined,
  to: number | undefined,
): boolean =>
  Number.isNaN(position) ||
  (from !== undefined && position < from) ||
  (to !== undefined && position >= to)
