import { outOfRange } from '../../core/checks/fail.js'
import { checkString } from '../../core/checks/values.js'
import { identity } from '../../core/fold/identity.js'
import { DAY, firstDayOf, millisecondsOf } from './calendar.js'
import { remembering } from './remembering.js'

/**
 * Turns an instant into a wall time: what the zone's clocks show, as the milliseconds since they
 * showed the start of 1970.
 */
export type Zone = (instant: number) => number

/**
 * 75 hours. No zone has changed its offset and changed it back within this time: the record is about four
 * days. It divides the range of a Date, so the edges of a span are always valid Dates.
 */
const SPAN = 270_000_000

/** The offset in some text, such as `+01`, `+0100` or `GMT-04:56:02`. Without one, it is 0. */
export function offsetIn(text: string): number {
  const [, sign, hours = 0, minutes = 0, seconds = 0] =
    /([+-])(\d\d):?(\d\d)?:?(\d\d)?/.exec(text) ?? []
  return (sign === '-' ? -1 : 1) * millisecondsOf(+hours, +minutes, +seconds)
}

function local(instant: number): number {
  // `getTimezoneOffset` would drop the seconds that old offsets have.
  const date = new Date(instant)
  const day = firstDayOf(date.getFullYear() * 12 + date.getMonth()) + date.getDate() - 1
  return day * DAY + millisecondsOf(date.getHours(), date.getMinutes(), date.getSeconds())
}

/** `Intl` is slow, so it is asked once for each span, and for each instant only in a span with a change. */
function named(timeZone: string): Zone {
  // It always formats some part of the date too, and a weekday is the quickest.
  const { format } = new Intl.DateTimeFormat('en', {
    timeZone,
    timeZoneName: 'longOffset',
    weekday: 'narrow',
  })
  const offsetAtEdge = remembering((edge) => offsetIn(format(edge * SPAN)))
  return (instant) => {
    const before = offsetAtEdge(Math.floor(instant / SPAN))
    const after = offsetAtEdge(Math.ceil(instant / SPAN))
    return instant + (before === after ? before : offsetIn(format(instant)))
  }
}

/** Checks the `timeZone` option. */
export function zoneOf(name: string, timeZone: string): Zone {
  checkString(name, 'timeZone', timeZone)
  try {
    return timeZone === 'UTC' ? identity : timeZone === 'local' ? local : named(timeZone)
  } catch {
    return outOfRange(
      name,
      'timeZone',
      'timeZone must be "UTC", "local" or a name that Intl knows, such as "Europe/Berlin"',
      timeZone,
    )
  }
}
