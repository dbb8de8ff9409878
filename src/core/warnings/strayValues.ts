// One value, usually a placeholder, that stretches an axis far beyond the rest of the data.
import { isDate, showKey } from '../equality/equality.js'
import { warn } from './warn.js'

interface Span {
  low: number
  high: number
}

export function widenSpan(span: Span, value: number): void {
  span.low = Math.min(span.low, value)
  span.high = Math.max(span.high, value)
}

/** If less than this share of many bins is occupied, one stray value is the likely cause. */
const FEW = 0.05

/** `count` is about how many bins an interval is going to make. */
export function warnOfEmptyBins(
  histogram: Span & { states: { size: number }; sample: { start: unknown } | undefined },
  count: number,
  from: number | undefined,
  to: number | undefined,
): void {
  const { low, high, states, sample } = histogram
  const isFixed = from !== undefined && to !== undefined
  if (isFixed || count <= 100_000 || states.size >= count * FEW) return
  warn(
    'binning',
    'this makes over 100,000 bins, nearly all empty. To leave out a placeholder value, write { interval, from, to }.',
    // A warning shows no value of the user's, except a date.
    isDate(sample?.start)
      ? ` The values run from ${showKey(new Date(low))} to ${showKey(new Date(high))}.`
      : '',
  )
}
