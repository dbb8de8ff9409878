import { wayToPosition } from '../collectors/internal/numbers/counted.js'
import { decimalDifference } from '../collectors/internal/numbers/decimals.js'
import { checkCall } from '../core/arguments/calls.js'
import type { Late, NameOf } from '../core/arguments/names.js'
import { type Picker, pickerOf } from '../core/arguments/picker.js'
import { fail, message } from '../core/checks/fail.js'
import { checkSyncFunction } from '../core/checks/functions.js'
import { checkNumber } from '../core/checks/values.js'
import { EXPLAINS } from '../core/checks/wording.js'
import { isDate, showKey } from '../core/equality/equality.js'
import { zeroOrOne } from '../core/sequence/makeOperator.js'
import { Queue } from '../core/sequence/queue.js'
import type { Collector, Operator, Output } from '../core/types.js'
import { slidingWindows } from './internal/slidingWindow.js'

/** Whether `position` is before the window that ends at `end`. */
function hasLeft(position: number, end: number, span: number): boolean {
  const rounding = 4 * Number.EPSILON * (Math.abs(position) + Math.abs(end))
  const isClose = Math.abs(end - span - position) <= rounding
  // `position < end` matters only if `span` is so small that `end - span` rounds to `end`.
  return position < end && position <= (isClose ? decimalDifference(end, span) : end - span)
}

/**
 * Gives a collector's result for a moving span, such as the last minute. At position `p`, the
 * window is the elements so far in `(p - span, p]`. Otherwise it is like `rolling`. Positions are
 * numbers or Dates, for which `span` is in milliseconds. A decreasing one is a `RangeError`.
 * Decimals count as written, so with a span of 1, 0.2 is outside the window of 1.2. It holds the
 * window.
 *
 * A local day is not always 24 hours, so `7 * 864e5` holds eight days in the week after the clocks go
 * forward. For days, give a day number as the position, and a span of 7:
 * `Date.UTC(date.getFullYear(), date.getMonth(), date.getDate()) / 864e5`.
 *
 * @param position Gives an element's number or Date, which must not decrease.
 * @param span The length of the window, in milliseconds for Dates.
 * @param collector The collector that is run on each window.
 * @keywords time window, last n days, last minute, moving window by date, trailing period
 * @example
 * pipe([0, 5, 9, 15], rollingBy((time) => time, 10, counting()), toArray()) // => [1, 2, 3, 2]
 */
export function rollingBy<T, R, _ = unknown, Z extends number = 0>(
  position: ((value: Output<T, _>) => number | Date) | Late<NameOf<T, number | Date>, Z>,
  span: number,
  collector: Collector<Output<T, _>, R>,
): Operator<T, R>
export function rollingBy<T, R, Z extends number = 0>(
  position: ((value: T) => number | Date) | Late<NameOf<T, number | Date>, Z>,
  span: number,
  collector: Collector<T, R>,
): Operator<T, R>
export function rollingBy<T, R>(
  position: Picker<T, number | Date>,
  span: number,
  collector: Collector<T, R>,
): Operator<T, R> {
  checkCall('rollingBy', arguments, 3)
  const positionOf = pickerOf('rollingBy', 'position', position, checkSyncFunction)
  checkNumber('rollingBy', 'span', span, typeof span === 'number' && span > 0, 'a positive number')
  const openWindow = slidingWindows('rollingBy', collector)
  return zeroOrOne('rollingBy', (next) => {
    const window = openWindow()
    const positions = new Queue<number>()
    let latest = -Infinity
    return (value, state) => {
      const given = positionOf(value)
      const at = isDate(given) ? +given : given
      if (EXPLAINS && typeof at !== 'number')
        fail(
          'rollingBy',
          'position',
          'position must be a finite number or a valid Date',
          at,
          wayToPosition('rollingBy', at),
        )
      checkNumber(
        'rollingBy',
        'position',
        at,
        Number.isFinite(at),
        'a finite number or a valid Date',
      )
      if (at < latest) {
        const before = isDate(given) ? new Date(latest) : latest
        throw RangeError(
          message(
            'rollingBy',
            'bad position',
            `position must not decrease, got ${showKey(given)} after ${showKey(before)}`,
          ),
        )
      }
      while (positions.size && hasLeft(positions.peek(), at, span)) {
        positions.shift()
        window.dropOldest()
      }
      positions.push((latest = at))
      window.add(value)
      return next(window.result(), state)
    }
  })
}
