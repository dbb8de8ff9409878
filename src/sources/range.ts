import { checkNoSurplus } from '../core/arguments/calls.js'
import { checkNumber } from '../core/checks/values.js'
import { opaque } from '../core/sequence/opaque.js'

function countSteps(start: number, end: number, step: number): number {
  const exact = (end - start) / step
  const nearest = Math.round(exact)
  // 3 * 0.3 falls short of 0.9 by rounding alone, and must not pass for a value before the end.
  const tolerance = 2 * Number.EPSILON * Math.max(Math.abs(start), Math.abs(end))
  const landsOnEnd = nearest > 0 && Math.abs(start + nearest * step - end) <= tolerance
  return landsOnEnd && ![start, step].every(Number.isInteger) ? nearest : Math.ceil(exact)
}

/**
 * The numbers from `start` (0) up to but not including `end`, which may be infinite. A negative
 * `step` counts down. Each value is `start + index * step`, so rounding errors do not add up.
 * A fractional `end` is not rounded: every value short of it is given, unless only rounding keeps it
 * short, so `range(0, 0.9, 0.3)` has three values. For the edges of bins, use `binning`'s `width`.
 *
 * @param start The first number. It defaults to 0.
 * @param end The number to stop before.
 * @param step The distance between two numbers, negative to count down. It defaults to 1.
 * @keywords numbers from to, sequence of numbers, count up, integers, series, numbered list
 * @example
 * pipe(range(3), toArray()) // => [0, 1, 2]
 * pipe(range(2.5), toArray()) // => [0, 1, 2]
 * pipe(range(10, 0, -4), toArray()) // => [10, 6, 2]
 */
export function range(end: number): Iterable<number>
export function range(start: number, end: number, step?: number): Iterable<number>
export function range(...bounds: [number, number?, (number | undefined)?]): Iterable<number> {
  checkNoSurplus('range', arguments, 3)
  const [start, end = NaN, step = 1] = bounds.length < 2 ? [0, bounds[0]] : bounds
  checkNumber('range', 'start', start, Number.isFinite(start), 'a finite number')
  checkNumber('range', 'end', bounds[bounds.length < 2 ? 0 : 1], !Number.isNaN(end), 'a number')
  checkNumber(
    'range',
    'step',
    step,
    Number.isFinite(step) && step !== 0,
    'a finite number other than 0',
  )
  const count = countSteps(start, end, step)
  return opaque({
    *[Symbol.iterator]() {
      for (let index = 0; index < count; index++) yield start + index * step
    },
  })
}
