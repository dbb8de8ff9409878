import { runInNewContext } from 'node:vm'
import { Temporal } from '@js-temporal/polyfill'
import dayjs from 'dayjs'
import { DateTime } from 'luxon'
import * as P from 'pipefold'

const hourOf = (date, timeZone?) => P.periodOf('hour', undefined, { timeZone })(date)

describe('text', () => {
  test.each([
    '2026-03-05T09:30',
    '2026-03-05T09:30:59.999999999',
    '2026-03-05 09:30:15,5',
    '2026/03/05 09:30',
    '2026/3/5 9:30',
    '2026-3-05T09:30',
    '2026-03-5 9:30:00',
    ' \t2026-03-05t09:30\r\n',
  ])('%j has no offset, and is read as written in any zone', (text) => {
    expect([hourOf(text), hourOf(text, 'Asia/Tokyo')]).toEqual(Array(2).fill('2026-03-05T09:00'))
  })

  test.each([
    ['2026-03-05T09:30Z', '18'],
    ['2026-03-05t09:30:00.000z ', '18'],
    ['2026-03-05T09:30+01:00', '17'],
    ['2026-03-05T09:30:00+0100', '17'],
    ['2026-03-05 09:30:00.123456+01', '17'],
    ['2026/3/5 9:30:00 -0100', '19'],
    ['2026-03-05T09:30-00:30', '19'],
    ['2026-03-05T09:30+05:45', '12'],
    ['2026-03-05T09:30+01:00[Europe/Berlin]', '17'],
    ['2026-03-05T09:30Z[Etc/GMT+10]', '18'],
  ])('%j is converted only if there is a zone', (text, hour) => {
    expect(hourOf(text)).toBe('2026-03-05T09:00')
    expect(hourOf(text, 'Asia/Tokyo')).toBe(`2026-03-05T${hour}:00`)
  })

  test.each([
    ['2026', '2026-01-01T00:00'],
    ['2026-q4', '2026-10-01T00:00'],
    ['2026-12', '2026-12-01T00:00'],
    ['2026/3/5', '2026-03-05T00:00'],
    ['2024-02-29', '2024-02-29T00:00'],
    ['2000-02-29', '2000-02-29T00:00'],
    ['0000-02-29', '0000-02-29T00:00'],
    ['0026-03-05', '0026-03-05T00:00'],
    ['9999-12-31 23:59', '9999-12-31T23:00'],
    ['2026-03-05Z', '2026-03-05T00:00'],
    ['2026-03-05+01:00', '2026-03-04T23:00'],
    ['2026-03-05 -01:00', '2026-03-05T01:00'],
  ])('%j starts at %s', (text, hour) => expect(hourOf(text, 'UTC')).toBe(hour))

  const NO_DATES = `
    2026-02-30|2026-02-29|1900-02-29|2026-04-31|2026-00-10|2026-13-01|2026-03-00|2026-03-32|0000-00-00
    2026-00|2026-13|2026-3|2026/03|2026-Q0|2026-Q5|2026Q1|2026-Q1-05|2026-W11|2026-074|202|20260|20260315
    2026-03/15|2026.03.15|2026-03-155|2026-003-15|2026-03-|2026-03-15T|2026-03-15x|2026-03-15-09|2026-03-15Zulu
    2026-03-15T24:00|2026-03-15T25:00|2026-03-15T09:60|2026-03-15T09:61|2026-03-15T23:59:60|2026-03-15T09
    2026-03-15T9:3|2026-03-15T09:30.5|2026-03-15T09:30:00.|2026-03-15 9:30 PM|2026-03-15T09:30:00 01:00
    2026-03-15T09:30+25:00|2026-03-15T09:30+01:60|2026-03-15T09:30+1|2026-03-15T09:30-5|2026-03-15T09:30+010
    2026-03-15T09:30+01:|2026-03-15T09:30Z+01|2026-03-15T09:30Z junk|2026-03-15 09:30 EST|2026-03T09:30
    2026-03-15T09:30[Europe/Berlin]|-2026-03-15|+012026-03-15|12026-03-15|２０２６-03-15|March 15, 2026|null`
    .trim()
    .split(/\||\n */)

  test.each(NO_DATES)('%j is refused, and shown', (text) => {
    for (const timeZone of [undefined, 'Europe/Berlin']) {
      expect(() => hourOf(text, timeZone)).toThrow(RangeError)
      expect(() => hourOf(text, timeZone)).toThrow(`+01:00", got "${text}"`)
    }
  })

  test.each([
    ['', 'write null for a missing date'],
    [' ', 'write null for a missing date'],
    ['03/04/2026', 'the order of day and month cannot be guessed'],
    ['26-03-15', 'must start with a year of four digits'],
    ['1773565200000', 'must be a number, and not text'],
  ])('the error for %j says what to write', (text, advice) => {
    expect(() => hourOf(text)).toThrow(advice)
  })
})

describe('a Date or a number', () => {
  const instant = Date.UTC(2026, 2, 5, 9, 30)

  test.each([
    ['a number', instant],
    ['a fraction', instant + 0.5],
    ['a Date', new Date(instant)],
    ['a Date of another realm', runInNewContext(`new Date(${instant})`)],
  ])('%s needs a zone', (_, date) => {
    expect(hourOf(date, 'Asia/Tokyo')).toBe('2026-03-05T18:00')
    expect(() => hourOf(date)).toThrow(TypeError)
    expect(() => hourOf(date)).toThrow(/^periodOf: date needs the timeZone option.*'UTC'/)
  })

  test.each(['UTC', 'local', 'Asia/Tokyo'])('in %s, it must be a time with a period', (zone) => {
    for (const date of [NaN, Infinity, -Infinity, 8.64e15 + 1, new Date(NaN)])
      expect(() => hourOf(date, zone)).toThrow(/^periodOf: date must be a valid time.*got \S/)
    for (const date of [instant * 1000, new Date(8.64e15), new Date(-8.64e15), -63e12])
      expect(() => hourOf(date, zone)).toThrow(/^periodOf: the year of a period.*got -?\d+$/)
  })

  test('among old dates, early 1970 gets no warning', () => {
    const years = [-2e11, 2e9].map(P.periodOf('year', undefined, { timeZone: 'UTC' }))
    expect(years).toEqual(['1963', '1970'])
  })

  test('only a named zone needs Intl', () => {
    const format = jest.spyOn(Intl, 'DateTimeFormat')
    for (const zone of [undefined, 'UTC', 'local']) hourOf('2026-03-05T09:30Z', zone)
    expect(format).not.toHaveBeenCalled()
    hourOf('2026', 'Asia/Tokyo')
    expect(format).toHaveBeenCalledTimes(1)
    format.mockRestore()
  })
})

describe('other values', () => {
  const zoned = Temporal.ZonedDateTime.from('2026-03-05T09:30[America/New_York]')

  test.each([
    [zoned, '05T09', '05T23'],
    [zoned.withCalendar('hebrew'), '05T09', '05T23'],
    [zoned.toInstant(), '05T14', '05T23'],
    [zoned.toPlainDateTime(), '05T09', '05T09'],
    [zoned.toPlainDate(), '05T00', '05T00'],
    [zoned.toPlainDate().withCalendar('japanese'), '05T00', '05T00'],
    [zoned.toPlainDate().toPlainYearMonth(), '01T00', '01T00'],
  ])('%s is read as its text', (value, asWritten, inTokyo) => {
    expect(hourOf(value)).toBe(`2026-03-${asWritten}:00`)
    expect(hourOf(value, 'Asia/Tokyo')).toBe(`2026-03-${inTokyo}:00`)
  })

  test('a ZonedDateTime keeps the seconds of its offset', () => {
    const midnight = Temporal.ZonedDateTime.from('1880-01-01[America/New_York]')
    expect(hourOf(midnight, 'America/New_York')).toBe('1880-01-01T00:00')
  })

  test.each([
    [Temporal.PlainMonthDay.from('03-05'), '03-05 has no year'],
    [Temporal.PlainMonthDay.from('1972-03-05[u-ca=gregory]'), 'has no year'],
    [Temporal.PlainTime.from('09:30'), '09:30:00 has no year'],
    [Temporal.Duration.from('P1D'), 'P1D has no year'],
    [DateTime.utc(2026, 3, 5), "for Luxon's 2026-03-05T00:00:00.000Z, call toISO()"],
    [dayjs(0), 'call toDate(), and give a timeZone'],
    [5n, 'got 5n (convert it'],
    [true, 'got true'],
    [['2026'], 'got an array'],
    [{ date: '2026' }, 'picks the date'],
    [Object.create(null), 'got a plain object'],
  ])('value %# is refused with %s', (value, advice) => {
    expect(() => hourOf(value, 'UTC')).toThrow(TypeError)
    expect(() => hourOf(value, 'UTC')).toThrow(advice)
  })

  test('a Temporal value past the year 9999 is refused', () => {
    expect(() => hourOf(new Temporal.PlainDate(12026, 3, 5))).toThrow('got "+012026-03-05"')
  })
})

test('every month of a cycle of 400 years has the days that Date gives it', () => {
  const [dayOf, monthOf] = [P.periodOf('day'), P.periodOf('month', undefined, { timeZone: 'UTC' })]
  const wrong = [0, 1900, 9600].flatMap((year) =>
    [...P.range(4800)].filter((month) => {
      const start = new Date(0).setUTCFullYear(year, month)
      return [start, new Date(0).setUTCFullYear(year, month + 1) - 1].some((time) => {
        const text = new Date(time).toISOString()
        return dayOf(text) !== text.slice(0, 10) || monthOf(new Date(time)) !== text.slice(0, 7)
      })
    }),
  )
  expect(wrong).toEqual([])
})
