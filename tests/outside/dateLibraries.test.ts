// binning with intervals made from real date libraries, across clock changes.
import dayjs from 'dayjs'
import timezone from 'dayjs/plugin/timezone'
import utc from 'dayjs/plugin/utc'
import { DateTime } from 'luxon'
import * as P from 'pipefold'

dayjs.extend(utc)
dayjs.extend(timezone)

const LIBRARIES = {
  Luxon: (zone, unit = 'day') => ({
    floor: (date) => DateTime.fromJSDate(date, { zone }).startOf(unit).toJSDate(),
    offset: (date, n) =>
      DateTime.fromJSDate(date, { zone })
        .plus({ [unit]: n })
        .toJSDate(),
  }),
  'Luxon, in milliseconds': (zone) => ({
    floor: (time) => DateTime.fromMillis(+time, { zone }).startOf('day').toMillis(),
    offset: (time, days) => DateTime.fromMillis(time, { zone }).plus({ days }).toMillis(),
  }),
  'Luxon, in seconds, with a step of 24 hours': (zone) => ({
    floor: (at) =>
      DateTime.fromSeconds(typeof at === 'number' ? at : at / 1000, { zone })
        .startOf('day')
        .toSeconds(),
    offset: (seconds, days) => seconds + days * 86_400,
  }),
  'Day.js': (zone) => ({
    floor: (date) => dayjs(date).tz(zone).startOf('day').toDate(),
    offset: (date, n) => dayjs(date).tz(zone).add(n, 'day').toDate(),
  }),
}

const countsOf = (interval, dates) =>
  P.binning((date) => date, interval, P.counting())(dates).map(({ value }) => value)
const inUtc = (times) => times.map((time) => new Date(`${time}Z`))

test.each([
  ['Day.js', 'America/New_York', ['2025-11-01T16:00', '2025-11-03T16:00'], [1, 0, 1]],
  ['Luxon', 'Atlantic/Azores', ['2025-10-25T12:00', '2025-10-26T12:00'], [1, 1]],
  ['Luxon', 'Atlantic/Azores', ['2025-10-26T00:30', '2025-10-26T12:00'], [2]],
])('%s in %s counts %j by day', (library, zone, times, counts) => {
  expect(countsOf(LIBRARIES[library](zone), inUtc(times))).toEqual(counts)
})

test.each([
  ['seconds', 1000, [86_400, 90_000, 86_400]],
  ['hours', 36e5, [24, 25, 24]],
  ['days', 864e5, [1, 25 / 24, 1]],
])('a day of 25 hours is one bin when times are in %s', (_, unit, lengths) => {
  const day = {
    floor: (time) =>
      DateTime.fromMillis(Math.round(time * unit), { zone: 'America/New_York' }).startOf('day') /
      unit,
    offset: (time, days) => time + (days * 864e5) / unit,
  }
  const times = inUtc(['2025-11-01T16:00', '2025-11-03T16:00']).map((date) => date / unit)
  expect(P.binning((time) => time, day)(times).map(({ from, to }) => to - from)).toEqual(
    lengths.map((length) => expect.closeTo(length, 6)),
  )
})

test('a month may start with two midnights, and an hour may occur twice', () => {
  const times = inUtc(['2020-11-01T05:30', '2020-11-01T04:30', '2020-12-09T00:00'])
  expect(countsOf(LIBRARIES.Luxon('America/Havana', 'month'), times)).toEqual([2, 1])
  expect(countsOf(LIBRARIES.Luxon('America/Havana', 'hour'), times.slice(0, 2))).toEqual([1, 1])
})

test('an interval over a table of periods need not know what comes before the first', () => {
  const starts = inUtc(['2025-01-01T00:00', '2025-02-01T00:00', '2025-03-01T00:00'])
  const periods = {
    floor: (date) => new Date(starts.findLast((start) => start <= date).getTime()),
    offset: (date) => starts.find((start) => start > date),
  }
  expect(countsOf(periods, starts.slice(0, 2))).toEqual([1, 1])
})

const [HOUR, DAY] = [36e5, 864e5]

// The first four change their clocks at midnight.
describe.each([
  'Atlantic/Azores',
  'America/Havana',
  'America/Santiago',
  'Asia/Beirut',
  'America/New_York',
  'Europe/Berlin',
  'Australia/Lord_Howe',
])('four years of clock changes in %s', (zone) => {
  const local = (time) => DateTime.fromMillis(+time, { zone })
  const changes = [...P.range(Date.UTC(2022, 0), Date.UTC(2026, 0), DAY)].filter(
    (time) => local(time).offset !== local(time + DAY).offset,
  )

  /** The counts by the calendar date that the zone shows, empty days included. */
  function expectedCounts(dates) {
    const days = dates.map((date) => Date.parse(local(date).toISODate()))
    const all = P.range(Math.min(...days), Math.max(...days) + 1, DAY)
    return [...all].map((day) => days.filter((each) => each === day).length)
  }

  test.each(Object.keys(LIBRARIES))('%s', (library) => {
    expect(changes).toHaveLength(8)
    for (const change of changes) {
      const hourly = [...P.range(change - DAY + HOUR / 2, change + 2 * DAY, HOUR)].map(
        (time) => new Date(time),
      )
      const onlyTheEnds = [hourly[0], hourly.at(-1)]
      for (const dates of [hourly.toReversed(), onlyTheEnds, hourly.slice(24, 36)])
        expect(countsOf(LIBRARIES[library](zone), dates)).toEqual(expectedCounts(dates))
    }
  })
})
