import { tz, TZDate } from '@date-fns/tz'
import { UTCDate } from '@date-fns/utc'
import { addDays, addMonths, startOfDay, startOfMonth } from 'date-fns'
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

const spans = (bins) => bins.map(({ from, to, value }) => [+from, +to, value])
const cloned = (collector, shards) =>
  P.combining(collector)(structuredClone(shards.map(P.partial(collector))))

test.each([
  ['a TZDate', inTokyo(3, 20)],
  ['a UTCDate', new UTCDate(2026, 0, 3, 11)],
])('plain Dates keep the days of the machine, with %s as from', (_, from) => {
  const dates = [new Date(2026, 0, 5, 1), new Date(2026, 0, 7, 23)]
  const binned = (start) => P.binning(same, { interval: byDay, from: start }, P.counting())(dates)
  expect(spans(binned(from))).toEqual(spans(binned(new Date(+from))))
})

test('values of several kinds are all binned in the zone of the first', () => {
  const inLima = new TZDate(2026, 0, 5, 20, 'America/Lima')
  const values = [inTokyo(5, 1), inLima, new UTCDate(+inLima), new Date(+inLima), +inTokyo(8)]
  const collector = P.binning(same, { interval: byDay, from: +inTokyo(4, 5) }, P.counting())
  expect(shown(collector(values))).toEqual(
    [0, 1, 3, 0, 1].map((count, at) => [inTokyo(4 + at).toISOString(), count]),
  )
  const plainFirst = values.slice(0, 4).reverse()
  expect(spans(collector(plainFirst))).toEqual(
    spans(collector(plainFirst.map((date) => new Date(+date)))),
  )
})

test.each([
  ['days', byDay],
  ['months', { floor: startOfMonth, offset: addMonths }],
  ['days between limits', { interval: byDay, from: inTokyo(1, 4), to: new Date(+inTokyo(99)) }],
])('cloned shards keep the %s of their zone', (_, bins) => {
  const collector = P.binning(same, bins, P.counting())
  const shards = [[inTokyo(5, 1), inTokyo(6)], [], [inTokyo(5, 22), inTokyo(97)]]
  const occupied = (result) => spans(result).filter(([, , count]) => count)
  const [whole, combined] = [collector(shards.flat()), cloned(collector, shards)]
  expect([occupied(combined), combined.length]).toEqual([occupied(whole), whole.length])
})

test('shards in different zones give bins that hold their elements', () => {
  const dates = [inTokyo(5, 1), new TZDate(2026, 0, 5, 20, 'America/Lima'), inTokyo(9)]
  const collector = P.binning(same, byDay)
  const shards = dates.map((date) => [date])
  for (const bins of [cloned(collector, shards), P.last()(P.rolling(3, collector)(dates))]) {
    const held = bins.flatMap(({ from, to, value }) => value.filter((at) => from <= at && at < to))
    expect(held.map(Number)).toEqual(dates.map(Number))
  }
})

test('an interval that skips the bin of a TZDate is refused', () => {
  const skipping = { floor: startOfDay, offset: (date) => addDays(date, 2) }
  expect(() => P.binning(same, skipping)([inTokyo(5), inTokyo(6)])).toThrow(/must advance/)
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
