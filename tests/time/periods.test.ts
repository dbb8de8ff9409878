import * as P from 'pipefold'

const listed = (unit, options) => [...P.periods(unit, options)]

describe('periodOf', () => {
  test.each([
    ['hour', '2026-03-15T09:00'],
    ['day', '2026-03-15'],
    ['week', '2026-03-09'],
    ['month', '2026-03'],
    ['quarter', '2026-Q1'],
    ['year', '2026'],
  ])('writes a %s as %s, which it reads back', (unit, period) => {
    expect(P.periodOf(unit, 'date')({ date: '2026-03-15T09:30:00Z' })).toBe(period)
    expect(P.periodOf(unit)(period)).toBe(period)
  })

  test('gives undefined for a missing date', () => {
    expect([null, undefined].map(P.periodOf('day'))).toEqual([undefined, undefined])
  })

  test('starts a week on any day', () => {
    const days = [0, 1, 2, 3, 4, 5, 6, 7].map((weekStartsOn) =>
      P.periodOf('week', undefined, { weekStartsOn })('2026-03-15').slice(8),
    )
    expect(days).toEqual(['15', '09', '10', '11', '12', '13', '14', '15'])
  })

  test('is right after it has forgotten the texts that it made', () => {
    const days = listed('day', { from: '1990', to: '2020' })
    const twice = [...days, ...days]
    expect(twice.map(P.periodOf('day')).join()).toBe(twice.join())
  })
})

describe('periods', () => {
  test.each([
    ['month', { from: '2026-11-30', to: '2026' }, ['2026-11', '2026-12']],
    ['month', { from: '2026-Q2', to: '2026-q2' }, ['2026-04', '2026-05', '2026-06']],
    ['day', { last: 2, to: '2024-02' }, ['2024-02-28', '2024-02-29']],
    ['hour', { last: 1, to: '2026-03-15' }, ['2026-03-15T23:00']],
    ['hour', { last: 1, to: '2026-03-15 00:00' }, ['2026-03-15T00:00']],
    ['week', { from: '2026-01-01', to: '2026-01-05' }, ['2025-12-29', '2026-01-05']],
    ['year', { from: '2026-03-15T09:00', to: '2026-03-15' }, ['2026']],
    ['day', { from: 0, to: new Date(0), timeZone: 'America/Lima' }, ['1969-12-31']],
    // The clocks went back in between.
    [
      'hour',
      { from: '2026-10-25T00:50Z', to: '2026-10-25T01:10Z', timeZone: 'Europe/Berlin' },
      ['2026-10-25T02:00'],
    ],
  ])('gives each %s of %j', (unit, options, expected) => {
    expect(listed(unit, options)).toEqual(expected)
  })

  test('is lazy, opaque and can be read again', () => {
    const hours = P.periods('hour', { from: '0000', to: '9999' })
    expect([P.first()(hours), P.nth(1)(hours)]).toEqual(['0000-01-01T00:00', '0000-01-01T01:00'])
    expect(String(hours)).toBe('[object pipefold lazy iterable]')
  })

  test.each([
    [['days', { last: 1, to: '2026' }], RangeError, 'unit must be "hour" or "day"'],
    [['constructor', { last: 1, to: '2026' }], RangeError, 'unit must be'],
    [['day'], TypeError, 'options must be an object'],
    [['day', { from: '2026' }], TypeError, 'to must be a date, got undefined'],
    [['day', { from: null, to: '2026' }], TypeError, 'from must be a date, got null (or give last'],
    [['day', { from: '2026', last: 2, to: '2026' }], TypeError, 'last takes the place of from'],
    [['day', { last: 0, to: '2026' }], RangeError, 'last must be a positive integer'],
    [['day', { last: '7', to: '2026' }], TypeError, 'last must be a positive integer'],
    [['day', { last: Infinity, to: '2026' }], RangeError, 'last must be a positive integer'],
    [['day', { last: 1e6, to: '2026' }], RangeError, 'the year of a period must be from 0 to 9999'],
    [['day', { from: '2027', to: '2026' }], RangeError, 'from must not be after to'],
    [['year', { from: '2026-03-02', to: '2026-03-01' }], RangeError, 'from must not be after to'],
    [['day', { last: 1, to: '2026-02-30' }], RangeError, 'to must be a day and time that exist'],
    [['day', { last: 1, to: new Date(0) }], TypeError, 'to needs the timeZone option'],
    [['day', { last: 1, to: '2026', timeZone: 'Europe/Berln' }], RangeError, 'timeZone must be'],
    [['day', { last: 1, to: '2026', timeZone: '' }], RangeError, 'timeZone must be'],
    [['day', { last: 1, to: '2026', timeZone: 1 }], TypeError, 'timeZone must be a string'],
    [['day', { last: 1, to: '2026', weekStartsOn: 8 }], RangeError, 'weekStartsOn must be'],
    [['day', { last: 1, to: '2026', weekStartsOn: 'Monday' }], TypeError, 'weekStartsOn must be'],
  ])('refuses %j at the call', (args, type, text) => {
    expect(() => P.periods(...args)).toThrow(type)
    expect(() => P.periods(...args)).toThrow(`periods: ${text}`)
  })
})
