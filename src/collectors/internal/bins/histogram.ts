// The state of `binning`, and what the run time and compiled code both do with it.
import { fail } from '../../../core/checks/fail.js'
import { isDate } from '../../../core/equality/equality.js'
import { wayToPosition } from '../numbers/counted.js'
import type { Grid } from './grid.js'

/** The elements from `from` up to but not including `to`, and the downstream's result for them. */
export interface Bin<E, R> {
  from: E
  to: E
  value: R
}

export type Point = number | Date

/** For each start, the time at which the bin ends, and a time inside it. */
export type NotedBins = Map<number, { end: number; inside: number }>

export interface Histogram {
  /** The downstream's state for each occupied bin. */
  states: Map<number, object>
  /** The states of the first bins again, since an array is quicker to index than a Map. */
  near: (object | undefined)[]
  /** The lowest and highest occupied bin on an axis of equal widths. For an interval's warning, the extreme values. */
  low: number
  high: number
  hasDates: boolean
  /** For an interval, a value and the start of its bin. They show what kinds of Date to make. */
  sample: { value: Point; start: Point } | undefined
  /** For an interval over zoned Dates, the bins that are known, by their start. */
  noted: NotedBins | undefined
  /** The values and elements that wait for an axis that depends on all of them. */
  held: [number, unknown][]
}

/** One way to cut values into bins. A bin is known by a number, whose meaning is up to the axis. */
export interface Axis {
  /** Only for bins of equal width. */
  grid?: Grid
  /** The bin of an element's value, or `undefined` if the element is left out or held. */
  binOf(value: unknown, histogram: Histogram, element: unknown): number | undefined
  /** Every bin of the result, empty ones included. */
  binsOf<R>(histogram: Histogram, resultOf: (bin: number) => R): Bin<Point, R>[]
}

/** An axis that holds the elements until the end, when `settle` gives the real axis to put them on. */
export interface PendingAxis extends Pick<Axis, 'grid' | 'binOf'> {
  settle(histogram: Histogram): Axis
}

const NEAR_BINS = 256
/** `near` has a slot for every lower bin too, so it may be only this many times as long as `states`. */
const SLOTS_FOR_A_STATE = 32

const isNear = (bin: number): boolean => bin >= 0 && bin < NEAR_BINS && Number.isInteger(bin)

export const emptyHistogram = (): Histogram => ({
  states: new Map(),
  near: [],
  low: Infinity,
  high: -Infinity,
  hasDates: false,
  sample: undefined,
  noted: undefined,
  held: [],
})

export function stateOfBin({ states, near }: Histogram, bin: number): object | undefined {
  return isNear(bin) && bin < states.size * SLOTS_FOR_A_STATE
    ? (near[bin] ??= states.get(bin))
    : states.get(bin)
}

export function openBin({ states }: Histogram, bin: number, state: object): object {
  states.set(bin, state)
  return state
}

/** Adds the later histogram `from` to `into`. `combineBin` does so for the state of one bin. */
export function mergeHistograms(
  into: Histogram,
  from: Histogram,
  combineBin: (bin: number, state: object) => void,
): void {
  into.low = Math.min(into.low, from.low)
  into.high = Math.max(into.high, from.high)
  into.hasDates ||= from.hasDates
  into.sample ??= from.sample
  from.noted?.forEach((bin, start) => (into.noted ??= new Map()).set(start, bin))
  for (const entry of from.held) into.held.push(entry)
  from.states.forEach((state, bin) => combineBin(bin, state))
}

export const settledAxis = (axis: Axis | PendingAxis, histogram: Histogram): Axis =>
  'settle' in axis ? axis.settle(histogram) : axis

/** A Date as its time. Anything but a Date or a number is a `TypeError`. */
export function numberOf(label: string, value: unknown): number {
  if (typeof value === 'number') return value
  return isDate(value)
    ? +value
    : fail(
        'binning',
        label,
        `${label} must be a number or a Date`,
        value,
        wayToPosition('binning', value),
      )
}

/** An element's value as a number, which is `NaN` if the value is missing. */
export const positionOf = (value: unknown): number =>
  typeof value === 'number' ? value : value == null ? NaN : numberOf('a value', value)
