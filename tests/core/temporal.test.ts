// The engine's own Temporal is tried in tests/runtimes.
import { mayWarn } from '../support/unexpectedWarnings.js'
import { Temporal as Reference } from '@js-temporal/polyfill'
import { buildSync } from 'esbuild'
import * as P from 'pipefold'
import { root } from '../support/process.js'
import { thrownBy } from '../support/values.js'

// This polyfill is only an ES module, which jest cannot load.
const { outputFiles } = buildSync({
  stdin: { contents: "export { Temporal } from 'temporal-polyfill'", resolveDir: root },
  ...{ bundle: true, write: false, globalName: 'polyfill' },
})
const Small = new Function(`${outputFiles[0].text} return polyfill.Temporal`)()

const same = (x) => x
const texts = (values) => Array.from(values, String)

/** Two texts for each type, the lesser first. As text, most of them sort the other way. */
const ASCENDING = {
  PlainDate: ['2026-01-02', '+010000-01-01'],
  PlainYearMonth: ['2026-01', '+010000-01'],
  PlainDateTime: ['2026-01-02T03:00:00', '2026-01-02T03:00:00.5'],
  PlainTime: ['09:00:00', '10:00:00'],
  Instant: ['2026-01-02T03:00:00Z', '2026-01-02T03:00:00.5Z'],
  ZonedDateTime: ['2026-01-02T09:00:00+09:00[Asia/Tokyo]', '2026-01-02T01:00:00+00:00[UTC]'],
  Duration: ['PT90M', 'PT2H'],
}

describe.each([
  ['@js-temporal/polyfill', Reference],
  ['temporal-polyfill', Small],
])('%s', (_, Temporal) => {
  const day = (text = '2026-01-02') => Temporal.PlainDate.from(text)

  describe.each(Object.entries(ASCENDING))('%s', (type, [low, high]) => {
    const make = (text) => Temporal[type].from(text)
    const values = () => [high, low, high].map(make)

    test('is a key by content, inside an array too', () => {
      const counts = P.countBy(same)(values())
      expect([counts.size, counts.get(make(high)), counts.delete(make(low)), counts.size]).toEqual([
        2,
        2,
        true,
        1,
      ])
      expect(P.countBy((value) => ['a', [value]])(values()).get(['a', [make(high)]])).toBe(2)
    })

    test('has a natural order, in short and long inputs and inside an array', () => {
      for (const count of [1, 30]) {
        const many = [null, ...[...P.range(count)].flatMap(values)]
        const ascending = [...Array(count).fill(low), ...Array(2 * count).fill(high)]
        expect(texts(P.sorted()(many))).toEqual([...ascending, 'null'])
        expect(texts(P.sortBy([(value) => [value], 'desc'])(many))).toEqual([
          ...ascending.reverse(),
          'null',
        ])
      }
      expect(texts(P.extent()(values()))).toEqual([low, high])
    })
  })

  test('everything that compares keys goes by content', () => {
    const days = () => [day(), day(), day('2026-01-03')]
    const sizes = [
      P.toSet(),
      P.distinct(),
      P.distinctUntilChanged(),
      P.groupAdjacent(same),
      P.indexBy(same),
      P.union([day()]),
      P.semiJoin([day()], same, same),
      P.innerJoin([day()], same, same),
      P.duplicatesBy(same),
      P.aggregateBy({ day: same, other: () => 1 }, {}),
      P.flow(P.pivoting(same, same), ({ columns }) => columns),
      P.flow(P.nesting([same]), ({ children }) => children),
    ].map((step) => [...step(days())].length)
    expect(new Set(sizes)).toEqual(new Set([2]))
    expect([
      P.includes(day())(days()),
      P.sequenceEqual(days())(days()),
      `${P.mode()(days().reverse())}`,
    ]).toEqual([true, true, '2026-01-02'])
    expect(() => P.toMap(same)(days())).toThrow('toMap: repeated key 2026-01-02')
  })

  test('equal keys have the same type and the same text', () => {
    const zoned = (zone) => Temporal.Instant.fromEpochMilliseconds(0).toZonedDateTimeISO(zone)
    const keys = [
      day(),
      '2026-01-02',
      ['2026-01-02'],
      day().toPlainDateTime(),
      zoned('UTC'),
      zoned('Asia/Tokyo'),
      new Date(0),
    ]
    expect([P.toSet()(keys).size, [...P.distinctUntilChanged()(keys)].length]).toEqual([7, 7])
    expect(P.toSet()([day().toPlainMonthDay(), day('2020-01-02').toPlainMonthDay()]).size).toBe(1)
  })

  test('shards combine by content', () => {
    const months = P.aggregateBy({ month: (each) => each.toPlainYearMonth() }, { n: P.counting() })
    const [{ n }, ...others] = P.combining(months)(
      [[day()], [day('2026-01-09')]].map(P.partial(months)),
    )
    expect([n, others]).toEqual([2, []])
  })

  test('they rank between Dates and strings', () => {
    const mixed = [1, new Date(0), day(), 'a', []]
    expect([...P.sorted()(mixed.toReversed())].map((value) => mixed.indexOf(value))).toEqual([
      0, 1, 2, 3, 4,
    ])
  })

  test.each([
    [
      () => P.max()([day(), day().toPlainDateTime()]),
      /^TypeError: max: a Temporal.Plain\w+ can be compared only with another, got a Temporal/,
    ],
    [
      () => P.max()([day().toPlainMonthDay()]),
      /^TypeError: max: .*natural order, got a Temporal.PlainMonthDay/,
    ],
    [
      () => P.binning(same, { width: 1 })([day()]),
      /^TypeError: binning: .*got a Temporal.PlainDate \(give its epochMilliseconds/,
    ],
    [
      () => [...P.rollingBy(same, 1, P.counting())([day()])],
      /^TypeError: rollingBy: .*\(give its epochMilliseconds/,
    ],
  ])('%s is refused', (run, pattern) => {
    expect(String(thrownBy(run))).toMatch(pattern)
  })
})

test('values of the two polyfills are equal', () => {
  expect(
    P.toSet()([Reference, Small].map(({ PlainDate }) => PlainDate.from('2026-01-02'))).size,
  ).toBe(1)
})

test('other objects keep their identity, whatever their valueOf and their tag', () => {
  mayWarn(/two keys look the same/)
  const amounts = ['EUR', 'USD', 7].map((tag) => ({
    valueOf: () => 5,
    toString: () => '5',
    [Symbol.toStringTag]: tag,
  }))
  expect(P.toSet()([...amounts, { ...amounts[0] }]).size).toBe(4)
})

test.each(['TimeZone', 'Calendar'])("the older polyfills' %s compares by content", (type) => {
  const make = (id) => ({ [Symbol.toStringTag]: `Temporal.${type}`, toString: () => id })
  const keys = [make('a'), make('b'), make('a'), [make('a')], [make('a')]]
  expect([...P.countBy((key) => key)(keys).values()]).toEqual([2, 1, 2])
  expect(P.includes(make('b'))(keys)).toBe(true)
})

test('a class of another Temporal, and a proxy that refuses symbols, compare by identity', () => {
  class Workflow {
    [Symbol.toStringTag] = 'Temporal.Workflow'
  }
  const strict = () => new Proxy({}, { get: (_, name) => (name.length ? undefined : name + '') })
  for (const make of [() => new Workflow(), strict]) {
    const [a, b] = [make(), make()]
    expect([...P.countBy((key) => key)([a, b, a, [a], [b]]).values()]).toEqual([2, 1, 1, 1])
    expect(P.includes(a)([b])).toBe(false)
  }
})

test.each([Reference, Small])(
  'durations with no fixed length are refused by name',
  ({ Duration }) => {
    const durations = ['P1M', 'P5W'].map((text) => Duration.from(text))
    expect(String(thrownBy(() => P.max()(durations)))).toMatch(
      /^RangeError: max: a duration in weeks/,
    )
  },
)

test('any other error from comparing keeps its class', () => {
  // One polyfill cannot read the time zone of another's value.
  const times = [Reference, Small].map((each) => each.ZonedDateTime.from('2020-01-01T00:00[UTC]'))
  for (const [name, run] of [
    ['max', () => P.pipe(times, P.max())],
    ['sortBy', () => [...P.sortBy((time) => time)(times)]],
  ])
    expect(String(thrownBy(run))).toMatch(new RegExp(`^TypeError: ${name}: .*timeZone`))
})
