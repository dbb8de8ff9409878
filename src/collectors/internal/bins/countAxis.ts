import { fail, outOfRange } from '../../../core/checks/fail.js'
import { checkNumber } from '../../../core/checks/values.js'
import { isDate } from '../../../core/equality/equality.js'
import { type Axis, type PendingAxis, positionOf } from './histogram.js'
import { isLeftOut, type Limits, numericLimits } from './limits.js'
import { axisOfWidth } from './widthAxis.js'

export interface ByCount extends Limits<number> {
  /** About how many bins there are. Their width is 1, 2 or 5 times a power of ten. */
  count: number
}

/** A narrower bin, as a share of the values themselves, would be lost in rounding errors. */
const NARROWEST = 1e-14

/** The width that is nearest to `(high - low) / count` on a log scale, among 1, 2 and 5 times a power of ten. */
function roundWidth(low: number, high: number, count: number): number {
  if (!(low < high)) return 1
  const exact = Math.max((high - low) / count, Math.max(-low, high) * NARROWEST)
  const exponent = Math.floor(Math.log10(exact))
  const leading = exact / 10 ** exponent
  const factor =
    leading < Math.sqrt(2) ? 1 : leading < Math.sqrt(10) ? 2 : leading < Math.sqrt(50) ? 5 : 10
  // Reading the decimal gives 0.005 exactly, which multiplying may not.
  const width = Number(`${factor}e${exponent}`)
  if (count > 1) return width
  // As in d3, a single bin is halved if no multiple of its width lies between the ends.
  const multiples = [Math.round(low / width), Math.round(high / width)]
  const hasMultiple = [...multiples, multiples[0] + 1].some((times) => {
    const multiple = Number(`${times * factor}e${exponent}`)
    return low <= multiple && multiple <= high
  })
  return hasMultiple ? width : roundWidth(low, high, 2)
}

function checkNotDate(value: unknown): void {
  if (isDate(value))
    fail(
      'binning',
      'value',
      '{ count } takes only numbers',
      value,
      "use an interval, such as d3-time's timeDay",
    )
}

/** About `count` bins of a round width, which without both limits is known only once all the values are. */
export function axisOfCount(options: ByCount): Axis | PendingAxis {
  const { count } = options
  checkNumber('binning', 'count', count, Number.isInteger(count) && count > 0, 'a positive integer')
  checkNotDate(options.from)
  checkNotDate(options.to)
  const { from, to } = numericLimits(options)
  const between = (low: number, high: number): Axis =>
    axisOfWidth({ width: roundWidth(low, high, count), origin: 0, from, to })
  if (from !== undefined && to !== undefined) {
    const axis = between(from, to)
    return {
      ...axis,
      binOf(value, histogram, element) {
        checkNotDate(value)
        return axis.binOf(value, histogram, element)
      },
    }
  }
  return {
    binOf(value, { held }, element): undefined {
      checkNotDate(value)
      const position = positionOf(value)
      if (isLeftOut(position, from, to)) return
      if (!Number.isFinite(position))
        outOfRange('binning', 'value', 'a value must be finite', position)
      held.push([position, element])
    },
    settle({ held }) {
      const low = from ?? held.reduce((least, [position]) => Math.min(least, position), Infinity)
      const high = to ?? held.reduce((most, [position]) => Math.max(most, position), -Infinity)
      return between(low, high)
    },
  }
}
