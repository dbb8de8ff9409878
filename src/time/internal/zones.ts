import { outOfRange } from '../../core/checks/fail.js'
import { checkString } from '../../core/checks/values.js'
import { DAY, SECOND, timeOfDay } from './calendar.js'

/**
 * Turns an instant into a wall time: what the zone's clocks show, as the milliseconds since they
 * showed the start of 1970.
 */
export type Zone = (instant: number) => number

/** A zone's offset changes at most once in this time. The closest two changes are nearly a week apart. */
const SPAN = 3 * DAY

/** How many spans a zone remembers, which is about 80 years. */
const MOST_SPANS = 10_000

/** The offsets in one span, before and after the instant `change`. Nearly always, they are equal. */
interface Span {
  before: number
  after: number
  change: number
}

/** The wall time of an instant, to the second. A weekday is enough to tell the date, and has no eras. */
function wallTimeOf(instant: number, weekday: number, time: number): number {
  const day = Math.floor(instant / DAY)
  const daysAhead = ((weekday - new Date(instant).getUTCDay() + 8) % 7) - 1
  return (day + daysAhead) * DAY + time
}

export const utc: Zone = (instant) => instant

function local(instant: number): number {
  // `getTimezoneOffset` drops the seconds that old offsets have.
  const date = new Date(instant)
  const time = timeOfDay(date.getHours(), date.getMinutes(), date.getSeconds())
  return wallTimeOf(instant, date.getDay(), time)
}

/** `Intl` is slow, so it is asked once for each span, and a few more times to find a change. */
function named(format: Intl.DateTimeFormat): Zone {
  const spans = new Map<number, Span>()
  function offsetAt(instant: number): number {
    const [weekday, hour, minute, second] = format.format(instant).match(/\w+/g)!
    const time = timeOfDay(+hour, +minute, +second)
    return wallTimeOf(instant, 'SunMonTueWedThuFriSat'.indexOf(weekday) / 3, time) - instant
  }
  function learn(index: number): Span {
    let start = index * SPAN
    let change = start + SPAN
    const before = spans.get(index - 1)?.after ?? offsetAt(start)
    const after = spans.get(index + 1)?.before ?? offsetAt(change)
    while (before !== after && change - start > SECOND) {
      const middle = Math.floor((start + change) / 2 / SECOND) * SECOND
      if (offsetAt(middle) === before) start = middle
      else change = middle
    }
    if (spans.size >= MOST_SPANS) spans.clear()
    const span = { before, after, change }
    spans.set(index, span)
    return span
  }
  return (instant) => {
    const index = Math.floor(instant / SPAN)
    const span = spans.get(index) ?? learn(index)
    return instant + (instant < span.change ? span.before : span.after)
  }
}

/** Checks the `timeZone` option. */
export function zoneOf(name: string, timeZone: string | undefined): Zone | undefined {
  if (timeZone === undefined) return undefined
  if (timeZone === 'UTC') return utc
  if (timeZone === 'local') return local
  checkString(name, 'timeZone', timeZone)
  try {
    return named(
      new Intl.DateTimeFormat('en-US', {
        timeZone,
        weekday: 'short',
        hourCycle: 'h23',
        hour: 'numeric',
        minute: 'numeric',
        second: 'numeric',
      }),
    )
  } catch {
    return outOfRange(
      name,
      'timeZone',
      'timeZone must be "UTC", "local" or a name that Intl knows, such as "Europe/Berlin"',
      timeZone,
    )
  }
}
