// Compares every unit with Temporal, around the changes of the clocks.
import { Temporal } from '@js-temporal/polyfill'
import fc from 'fast-check'
import * as P from 'pipefold'

const HOUR = 36e5

/** A zone, and a day shortly before its offset changes. */
const CHANGES = [
  ['Europe/Berlin', '2026-03-20'],
  ['Europe/Berlin', '2026-10-20'],
  ['America/New_York', '2026-10-25'],
  ['Australia/Lord_Howe', '2026-04-01'], // Half an hour back.
  ['Australia/Lord_Howe', '2026-10-01'],
  ['Asia/Kathmandu', '1985-12-25'], // A quarter of an hour, at the start of a year.
  ['America/Sao_Paulo', '2018-11-01'], // Midnight is skipped.
  ['America/Havana', '2026-10-25'], // Midnight comes twice.
  ['America/St_Johns', '2006-10-25'], // At 00:01, back to the day before.
  ['Pacific/Apia', '2011-12-25'], // A day is skipped.
  ['Pacific/Kiritimati', '1994-12-25'], // The last day of a year is skipped.
  ['Antarctica/Troll', '2026-03-20'], // Two hours.
  ['America/Boa_Vista', '2000-10-01'], // Summer time lasts one week.
  ['Africa/Monrovia', '1972-01-01'], // From an offset with seconds.
  ['Europe/London', '1941-05-01'],
  ['Pacific/Kwajalein', '1969-09-25'], // Nearly a whole day comes twice.
  ['America/New_York', '1883-11-10'],
]

function periodsAt(wall, weekStartsOn) {
  const day = wall.toPlainDate()
  return {
    hour: wall
      .round({ smallestUnit: 'hour', roundingMode: 'floor' })
      .toString({ smallestUnit: 'minute' }),
    day: `${day}`,
    week: `${day.subtract({ days: (day.dayOfWeek - weekStartsOn + 7) % 7 })}`,
    month: `${day.toPlainYearMonth()}`,
    quarter: `${day.year}-Q${Math.ceil(day.month / 3)}`,
    year: `${day.year}`,
  }
}

/** The polyfill's own search takes steps of weeks, and misses a short summer time. */
function changeAfter(start, timeZone) {
  const offsetAt = (time) =>
    Temporal.Instant.fromEpochMilliseconds(time).toZonedDateTimeISO(timeZone).offset
  const before = offsetAt(start)
  let time = start
  for (let step = 2 ** 28; step >= 1; step /= 2)
    while (time - start < 14 * 24 * HOUR && offsetAt(time + step) === before) time += step
  return time + 1
}

describe.each(CHANGES)('%s after %s', (timeZone, day) => {
  const change = changeAfter(Date.parse(day), timeZone)
  const wallAt = (time) =>
    Temporal.Instant.fromEpochMilliseconds(time).toZonedDateTimeISO(timeZone).toPlainDateTime()
  const within = (hours) =>
    fc.sample(fc.noBias(fc.integer({ min: -hours * HOUR, max: hours * HOUR })), 15)
  const times = [-1, 0, ...within(2), ...within(30), ...within(240)].map((ms) => change + ms)

  test('every unit agrees with Temporal, for a Date and for text', () => {
    expect(change - Date.parse(day)).toBeLessThan(14 * 24 * HOUR)
    const [weekStartsOn] = fc.sample(fc.integer({ min: 0, max: 7 }), 1)
    const options = { timeZone, weekStartsOn }
    const expected = times.map((time) => periodsAt(wallAt(time), weekStartsOn))
    const dates = times.map((time) => new Date(time))
    for (const unit of Object.keys(expected[0])) {
      const keys = expected.map((periods) => periods[unit])
      const keyOf = P.periodOf(unit, undefined, options)
      expect(dates.map(keyOf)).toEqual(keys)
      expect(dates.map((date) => keyOf(date.toISOString()))).toEqual(keys)

      const rows = P.timeSeries(unit, (date) => date, { n: P.counting() }, options)(dates)
      const filled = rows.filter(({ n }) => n).map(({ period, n }) => [period, n])
      expect(filled).toEqual([...P.countBy((key) => key)(keys.toSorted())])
    }
  })

  test('a series has each hour of the wall clock once', () => {
    const [from, to] = [change - 30 * HOUR, change + 30 * HOUR]
    const hours = []
    const first = wallAt(from).round({ smallestUnit: 'hour', roundingMode: 'floor' })
    for (
      let at = first;
      Temporal.PlainDateTime.compare(at, wallAt(to)) <= 0;
      at = at.add({ hours: 1 })
    )
      hours.push(at.toString({ smallestUnit: 'minute' }))
    const options = { from: new Date(from), to: new Date(to), timeZone }
    expect([...P.periods('hour', options)]).toEqual(hours)
    expect(P.timeSeries('hour', 'at', {}, options)([]).map((row) => row.period)).toEqual(hours)
  })
})
