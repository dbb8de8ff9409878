// Picks the periods that get a label. A label is the period's own text, so no time zone can shift it.
import { startOf } from '../periods.js'
import { widthOf } from './labels.js'

const HOUR = 3_600_000

/** Numbers the stretches of time of one length, such as quarters. */
type Stretch = (time: number) => number

const hours =
  (count: number): Stretch =>
  (time) =>
    Math.floor(time / (count * HOUR))

const months =
  (count: number): Stretch =>
  (time) => {
    const date = new Date(time)
    return Math.floor((12 * date.getUTCFullYear() + date.getUTCMonth()) / count)
  }

/** From short to long. The first gives each period a stretch of its own. */
const STRETCHES: Stretch[] = [
  (time) => time,
  ...[2, 3, 6, 12].map(hours),
  ...[1, 2, 4, 7, 14].map((days) => hours(24 * days)),
  ...[1, 2, 3, 6].map(months),
  ...[1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000].map((years) => months(12 * years)),
]

/** An hour goes below its day. */
export const periodLabel = (period: string): string => period.replace('T', '\n')

export const labelWidthOf = (period: string): number => widthOf(periodLabel(period).split('\n'))

/** The first period of each stretch, for the shortest stretch whose labels have room in `pixels`. */
export function labelledPeriods(periods: string[], pixels: number): string[] {
  const times = periods.map(startOf)
  const leastGap = ((labelWidthOf(periods[0]) + 10) / pixels) * (times.at(-1)! - times[0])
  for (const stretchOf of STRETCHES) {
    const places = [...times.keys()].filter(
      (at) => stretchOf(times[at]) !== stretchOf(times[at - 1] ?? times[0] - 1),
    )
    if (places.length < 2) break
    if (places.every((place, at) => !at || times[place] - times[places[at - 1]] >= leastGap))
      return places.map((place) => periods[place])
  }
  return [periods[0], periods.at(-1)!]
}
