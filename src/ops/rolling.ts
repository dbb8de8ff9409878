import { checkCall } from '../core/arguments/calls.js'
import { tagOf } from '../core/checks/kinds.js'
import { warnOfRollingOptions } from '../core/warnings/ignoredOptions.js'
import { checkChoice, checkCount } from '../core/checks/values.js'
import { EXPLAINS } from '../core/checks/wording.js'
import { zeroOrMore, zeroOrOne } from '../core/sequence/makeOperator.js'
import type { Collector, Operator } from '../core/types.js'
import { slidingWindows } from './internal/slidingWindow.js'

/** The options of `rolling`. */
export interface RollingOptions<MinSize = number | undefined> {
  /**
   * Puts each element in the middle of its window, and not at the end. A window then starts
   * `floor(size / 2)` elements before its element, and is shorter at both ends of the source.
   */
  center?: boolean | undefined
  /** A window of fewer elements gives `undefined`. */
  minSize?: MinSize
}

/**
 * For each element, the collector's result over the last `size` elements, or fewer at the start. It
 * holds the window. With a count, sum, mean, minimum or maximum, each element takes constant time on
 * average. If the collector's state grows, as with `median`, `mode`, `countingDistinct` or `toArray`,
 * the time grows with `size`. It also grows if the collector lacks `combine`, or has a `merge` of
 * yours.
 *
 * @param size The number of elements in a full window.
 * @param collector The collector that is run on each window.
 * @param options With `center: true`, a window starts `floor(size / 2)` elements before its element,
 *   and is shorter at both ends of the source. A window of fewer than `minSize` elements gives
 *   `undefined`.
 * @keywords moving average, rolling average, moving sum, rolling mean, smooth, smoothing, sliding
 *   window, trend, window
 * @example
 * pipe([1, 2, 3, 4], rolling(3, summing()), toArray()) // => [1, 3, 6, 9]
 * pipe([1, 2, 3, 4], rolling(3, summing(), { center: true, minSize: 3 }), toArray())
 * // => [undefined, 6, 9, undefined]
 */
export function rolling<T, R, MinSize extends number | undefined = undefined>(
  size: number,
  collector: Collector<T, R>,
  options?: RollingOptions<MinSize>,
): Operator<T, R | (MinSize extends number ? undefined : never)>
export function rolling<T, R>(
  size: number,
  collector: Collector<T, R>,
  given?: RollingOptions,
): Operator<T, R | undefined> {
  // Any other third argument is ignored, such as the index that `Array#map` adds.
  const options = tagOf(given) === 'Object' ? given : undefined
  checkCall('rolling', arguments, options ? 3 : 2)
  checkCount('rolling', 'size', size, 1)
  const openWindow = slidingWindows('rolling', collector)
  const { center = false, minSize = 0 } = options ?? {}
  checkChoice('rolling', 'center', center, [true, false])
  checkCount('rolling', 'minSize', minSize)
  if (EXPLAINS && options) warnOfRollingOptions(options, size)

  function startRun(): {
    add(value: T): void
    trimTo(most: number): void
    result(): R | undefined
  } {
    const window = openWindow()
    let count = 0
    function trimTo(most: number): void {
      for (; count > most; count--) window.dropOldest()
    }
    return {
      trimTo,
      add(value) {
        trimTo(size - 1)
        window.add(value)
        count++
      },
      result: () => (count < minSize ? undefined : window.result()),
    }
  }

  if (!center) {
    return zeroOrOne('rolling', (next) => {
      const { add, result } = startRun()
      return (value, state) => {
        add(value)
        return next(result(), state)
      }
    })
  }
  const [before, after] = [Math.floor(size / 2), Math.ceil(size / 2) - 1]
  return zeroOrMore('rolling', (emit, emitAll) => {
    const { add, trimTo, result } = startRun()
    /** The elements whose windows are not yet complete. */
    let waiting = 0
    function* lastResults(): Generator<R | undefined> {
      for (; waiting > 0; waiting--) {
        trimTo(before + waiting)
        yield result()
      }
    }
    return {
      step(value) {
        add(value)
        return waiting < after ? void waiting++ : emit(result())
      },
      end: () => emitAll(lastResults()),
    }
  })
}
