import { tz, TZDate } from '@date-fns/tz'
import { addDays, startOfDay } from 'date-fns'
import * as P from 'pipefold'

const same = (x) => x
const inTokyo = (day, hour = 0) => new TZDate(2026, 0, day, hour, 'Asia/Tokyo')
const byDay = { floor: startOfDay, offset: addDays }
const shown = (bins) => bins.map(({ from, value }) => [from.toISOString(), value])

test('a TZDate is binned by the days of its own zone, and stays unchanged', () => {
  const dates = [inTokyo(5, 1), inTokyo(5, 22), inTokyo(7, 3)]
  const before = dates.map(String)
  const collector = P.binning(same, byDay, P.counting())
  const expected = [2, 0, 1].map((count, at) => [inTokyo(5 + at).toISOString(), count])
  expect(shown(collector(dates))).toEqual(expected)
  expect(shown(P.last()(P.rolling(3, collector)(dates)))).toEqual(expected)
  expect(dates.map(String)).toEqual(before)
})

test('limits give the zone when there are no values, and take it when they have none', () => {
  const between = (from, to) => P.binning(same, { interval: byDay, from, to }, P.counting())
  const days = (count) => [
    [inTokyo(5).toISOString(), count],
    [inTokyo(6).toISOString(), 0],
  ]
  expect(shown(between(inTokyo(5, 3), inTokyo(7))([]))).toEqual(days(0))
  expect(shown(between(new Date(+inTokyo(5)), new Date(+inTokyo(7)))([inTokyo(5, 1)]))).toEqual(
    days(1),
  )
})

test('an interval with a zone of its own works on cloned shards', () => {
  const zone = { in: tz('Asia/Tokyo') }
  const interval = {
    floor: (date) => startOfDay(date, zone),
    offset: (date) => addDays(date, 1, zone),
  }
  const collector = P.binning(same, interval, P.counting())
  const shards = structuredClone([[inTokyo(5, 1)], [inTokyo(5, 22)]].map(P.partial(collector)))
  expect(P.combining(collector)(shards).map(({ from, to, value }) => [+from, +to, value])).toEqual([
    [+inTokyo(5), +inTokyo(6), 2],
  ])
})

test('any subclass keeps its fields, even if the interval changes what it is given', () => {
  class Shifted extends Date {
    constructor(time, shift) {
      super(time)
      this.shift = shift
    }
  }
  const move = (date, time) => (date.setTime(time), date)
  const interval = {
    floor: (date) => move(date, date - ((date - date.shift) % 10)),
    offset: (date) => move(date, +date + 10),
  }
  const dates = [new Shifted(14, 3), new Shifted(35, 3)]
  expect(P.binning(same, interval)(dates).map(({ from }) => +from)).toEqual([13, 23, 33])
  expect(dates.map(Number)).toEqual([14, 35])
})

test('a subclass whose constructor takes no time still works', () => {
  class Year extends Date {
    constructor(year) {
      super(Date.UTC(year, 0))
    }
  }
  const interval = { floor: (date) => date, offset: (date) => new Date(+date + 1) }
  expect(P.binning(same, interval)([new Year(2026)])[0].from).toEqual(new Date('2026'))
})
