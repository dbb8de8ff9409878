import * as main from 'pipefold'
import * as A from 'pipefold/async'
import { asAsync } from '../support/sources.js'
import { MISTAKES } from '../support/warnings.js'

// One module remembers which warnings were shown. Each test gets a fresh copy of it.
let mockFreshCopy
jest.mock('../../src/core/warnings/warn.js', () => ({
  ...jest.requireActual('../../src/core/warnings/warn.js'),
  warn: (...args) => mockFreshCopy.warn(...args),
}))

const P = { ...main, ...A }
let warn
let time = 0
/** Lets a second pass, after which the checks have a new allowance. */
const pause = async () => void (time += 1000)
beforeEach(() => {
  jest.spyOn(performance, 'now').mockImplementation(() => time)
  pause()
  jest.isolateModules(() => (mockFreshCopy = jest.requireActual('../../src/core/warnings/warn.js')))
  warn = jest.spyOn(console, 'warn').mockImplementation(() => {})
})
afterEach(() => jest.restoreAllMocks())

const same = (x) => x

describe.each(MISTAKES)('%s', (start, run, result) => {
  test('appears once in development, never in the production build, and changes no result', async () => {
    expect([run(P), run(P)]).toEqual([result, result])
    await pause()
    expect(warn.mock.calls).toEqual(
      IS_PRODUCTION ? [] : [[expect.stringContaining(`pipefold: ${start}`)]],
    )
  })

  test('does not appear when NODE_ENV is production', async () => {
    jest.replaceProperty(process, 'env', { NODE_ENV: 'production' })
    expect(run(P)).toEqual(result)
    await pause()
    expect(warn).not.toHaveBeenCalled()
  })
})

const fails = () => {
  throw Error('touched')
}
class Private {
  #n = Math.random()
  get n() {
    return this.#n
  }
}
class Money {
  currency = 'EUR'
  #cents
  constructor(cents) {
    this.#cents = cents
  }
  toString() {
    return `${this.#cents}`
  }
}
const shared = { a: 1 }
const tens = { floor: (x) => x - (x % 10), offset: (x) => x + 10 }

test.each(
  Object.entries({
    'an optional property that is absent': () =>
      P.summing('tip')([{ amount: 1 }, { tip: undefined }]),
    'numbered and short names': () => ['q2', 'y'].map((name) => P.summing(name)([{ q1: 1, x: 1 }])),
    'an optional property beside a similar one': () =>
      P.summing('cost')([{ cast: 1 }, { cast: 1, cost: 1 }]),
    'the same object twice': () => P.toSet()([shared, shared, [shared], [shared]]),
    'objects that differ': () => P.toSet()([{ a: 1 }, { a: 2 }, { a: 1, b: 1 }, { b: 1 }]),
    'different classes': () => P.toSet()([{ a: 1 }, Object.assign(new Private(), { a: 1 })]),
    'no properties': () => P.toSet()([{}, {}, new Private(), new Private(), /a/, /b/, same, fails]),
    'arrays that differ elsewhere': () =>
      P.toSet()([
        [1, { a: 1 }],
        [2, { a: 1 }],
      ]),
    'a valueOf that throws': () => P.toSet()([{ valueOf: fails }, { valueOf: fails }]),
    'a getter that throws': () =>
      P.toSet()([0, 1].map(() => Object.defineProperty({}, 'a', { get: fails, enumerable: true }))),
    'a join that matches': () => [...P.innerJoin([shared], same, same)([shared, { a: 2 }])],
    'keys that only have no match': () => [...P.except(['01', '', 'x', '3'])([1, 0, NaN, null])],
    'keys of both types that are listed': () => P.groupingOver([1, '1'], same)([1, '1']),
    'a column that only a later row has': () => P.aggregateBy('a', {})([{}, { a: undefined }]),
    'a column that only another group has': () =>
      P.groupingBy((r) => r.g, P.aggregateBy('a', {}))([{ g: 1 }, { g: 2, a: 1 }, { g: 3 }]),
    'a name in by that only another group has': () =>
      P.groupingBy(
        (r) => r.g,
        P.flow(P.derive({}, { by: 'a' }), P.toArray()),
      )([{ g: 1 }, { g: 2, a: 1 }]),
    'pairs that are taken apart': () => P.derive({ a: P.flow(P.lag(), P.values()) }),
    'a column that is reversed twice': () =>
      P.derive({ a: P.flow(P.reverse(), P.running(P.counting()), P.reverse()) }),
    'a column that is sorted back': () =>
      P.derive({ a: P.flow(P.enumerate(), P.sortByValue(), P.sortByKey(), P.values()) }),
    'a collector that sorts': () => [
      ...P.derive({
        a: P.flow(
          P.sortBy(() => 1),
          P.first(),
        ),
      })([{}]),
    ],
    'a lazy value from a function of the row': () => [...P.derive({ a: () => P.range(2) })([{}])],
    'an array in every cell': () => [...P.derive({ a: P.toArray() })([{}])],
    'a getter that is kept as a column': () => [...P.derive({ n: (r) => r.n })([new Private()])],
    'a class with only methods': () => [...P.derive({})([new Money(1), Object.create(null)])],
    'a key that is only not listed': () => P.aggregateFor([1], { same }, {})([2, null, '3']),
    'an inherited column': () => P.aggregateBy('n', {})([new Private()]),
    'a real root with a blank id': () =>
      [
        { path: '', parent: null },
        { path: '', parent: -1 },
        { path: '', name: 'root' },
        { path: null, name: 'root' },
      ].map((root) =>
        P.toTree(
          (r) => r.path,
          (r) => r.parent,
        )([root, { path: 'a', parent: root.path }]),
      ),
    'a column that only a later row of an async source has': () =>
      Promise.all([
        P.collect(P.aggregateBy('a', {}))(asAsync([{}, {}, { a: 1 }])),
        P.collect(P.toArray())(P.through(P.derive({}, { by: 'a' }))(asAsync([{}, {}, { a: 1 }]))),
      ]),
    'a column that only a later window has': () => [
      ...P.rolling(1, P.aggregateBy('a', {}))([{}, { a: 1 }]),
    ],
    'no rows': () => P.aggregateBy('a', {})([]),
    'a comparator with a default': () => P.max((a, b = 0) => a - b)([0, 1, 1]),
    'a comparator that gives -1 or a boolean': () => {
      for (const rows of [
        [1, 1, 2, 3],
        [3, 2, 2],
        [1, 2],
      ])
        for (const step of [P.sorted, P.min, P.max])
          P.pipe(
            rows,
            step((a, b) => (a < b ? -1 : a > b)),
            Array.from,
          )
    },
    'instances that differ in a private field with a getter': () =>
      P.toSet()([0, 1].map(() => Object.assign(new Private(), { a: 1 }))),
    'instances that print a private field': () => P.toSet()([new Money(1), new Money(2)]),
    'a function used as a callback': () => [
      [same, String].map(P.groupBy),
      [1, 2].map(P.lag),
      Array.from([same], P.groupBy),
      [...P.map(P.summing)([same, same])],
    ],
    'an extra argument that is undefined': () => P.lag(1, undefined),
    'an unlisted Date, when the listed Dates follow a label': () =>
      P.groupingOver(['none', new Date(0)], same)([new Date(1)]),
    'a known option': () => P.variance(same, { population: undefined }),
    'many bins on a fixed axis': () => P.binning(same, { interval: tens, from: 0, to: 11e5 })([1]),
    'many bins that are occupied': () => P.binning(same, tens)(P.range(0, 11e5, 100)),
  }),
)('no false alarm: %s', async (_, run) => {
  await run()
  await pause()
  expect(warn).not.toHaveBeenCalled()
})

test('the look at object keys is bounded', async () => {
  const valueOf = jest.fn(function () {
    return this.n
  })
  const count = async (length) => {
    await pause()
    valueOf.mockClear()
    const keys = () => Array.from({ length }, () => ({ n: Math.random(), valueOf }))
    P.pipe(keys(), P.antiJoin(keys(), same, same), P.toSet())
    return valueOf.mock.calls.length
  }
  await count(5000) // This uses up what earlier tests have left.
  expect(await count(5000)).toBe(await count(100))
})

const distinctObjects = (values) => P.toSet()(values)
test.each([
  ['groupingBy', () => P.groupingBy((r) => r.page, P.countingDistinct(same))],
  ['a function as the downstream', () => P.groupingBy((r) => r.page, distinctObjects)],
  [
    'pivoting',
    () =>
      P.pivoting(
        (r) => r.page,
        (r) => r.slot,
      ),
  ],
  ['aggregateBy', () => P.groupingBy((r) => r.page, P.aggregateBy({ same }, {}))],
  ['rolling', () => P.rolling(30, P.toSet())],
  ['a window that is recomputed', () => P.rolling(30, distinctObjects)],
  ['a join in each group', () => P.perGroup((r) => r.page, P.antiJoin([{ page: -1 }], same, same))],
  ...Object.entries({
    toSet: (page) => P.toSet()(page),
    includes: (page) => P.includes(page[29])(page),
    except: (page) => [...P.except(page.slice(0, 9))(page)],
    intersecting: (page) => P.intersecting()([page.slice(0, 9), page]),
  }).map(([name, run]) => [
    `small pipes with ${name}`,
    () => (rows) => Array.from(P.chunk(30)(rows), run),
  ]),
])('the look at object keys is bounded in a second: %s', async (_, makeStep) => {
  let looks = 0
  const spied = (fields) => new Proxy(fields, { getPrototypeOf: () => (looks++, Object.prototype) })
  const slots = Array.from({ length: 30 }, (_, n) => spied({ n }))
  const count = async (length) => {
    await pause()
    looks = 0
    const rows = Array.from({ length }, (_, n) =>
      spied({ n, page: Math.floor(n / 30), slot: slots[n % 30] }),
    )
    Array.from(makeStep()(rows))
    return looks
  }
  await count(3000) // This uses up what earlier tests have left.
  expect(await count(6000)).toBe(await count(3000))
  expect(warn).not.toHaveBeenCalled()
  await pause()
  P.toSet()([{ a: 1 }, { a: 1 }])
  expect(warn).toHaveBeenCalledTimes(IS_PRODUCTION ? 0 : 1)
})

test('heavy use of one function does not silence another', () => {
  const users = Array.from({ length: 30 }, (_, id) => ({ id }))
  for (let run = 0; run < 300; run++) P.pipe(users, P.except([{ id: -1 }]), P.toSet())
  P.toArray()(P.intersect([{ a: 1 }])([{ a: 1 }]))
  P.toArray()(P.distinct()([{ a: 1 }, { a: 1 }]))
  expect(warn).toHaveBeenCalledTimes(IS_PRODUCTION ? 0 : 2)
})

test('the clock is read once until the next microtask', () => {
  for (let run = 0; run < 300; run++) P.toArray()(P.except([-1])(P.range(30)))
  expect(performance.now).toHaveBeenCalledTimes(IS_PRODUCTION ? 0 : 1)
})

test('a console.warn that throws does not fail the run', () => {
  warn.mockImplementation(fails)
  expect(P.toSet()([{ a: 1 }, { a: 1 }]).size).toBe(2)
})

test('the warning for an interval comes before the long walk', () => {
  const offset = jest.fn(tens.offset)
  let stepsBefore = 0
  warn.mockImplementation(() => (stepsBefore = offset.mock.calls.length))
  P.binning(same, { ...tens, offset })([1, 11e5])
  expect(warn).toHaveBeenCalledTimes(IS_PRODUCTION ? 0 : 1)
  expect(stepsBefore).toBeLessThan(100)
})

test('when NODE_ENV is production, no check touches the data or the options', () => {
  jest.replaceProperty(process, 'env', { NODE_ENV: 'production' })
  const touch = jest.fn(() => [])
  const spy = () => new Proxy({}, { ownKeys: touch, has: touch, getPrototypeOf: touch })
  P.toSet()([spy(), spy()])
  P.aggregateBy('a', {})([spy()])
  P.chunk(2, spy())
  P.toArray()(P.derive({}, { by: 'a' })([new Proxy({}, { has: touch, getPrototypeOf: touch })]))
  P.toArray()(P.antiJoin([spy()], same, same)([spy()]))
  expect(touch).not.toHaveBeenCalled()
})

test('the record of shown warnings has a limit, which one function cannot use up for all', () => {
  for (let n = 0; n < 1000; n++) P.chunk(2, { [`oops${n}`]: true })
  P.variance(same, { oops: true })
  expect(warn).toHaveBeenCalledTimes(IS_PRODUCTION ? 0 : 51)
})

test.each([
  ['prompt', 0],
  ['granted', IS_PRODUCTION ? 0 : 1],
])(
  'in Deno, with the permission at %s, NODE_ENV is read only if that asks nothing',
  (state, least) => {
    const read = jest.fn()
    jest.replaceProperty(process, 'env', Object.defineProperty({}, 'NODE_ENV', { get: read }))
    globalThis.Deno = { permissions: { querySync: () => ({ state }) } }
    try {
      P.chunk(2, { oops: true })
    } finally {
      delete globalThis.Deno
    }
    expect(Math.min(read.mock.calls.length, 1)).toBe(least)
    expect(warn).toHaveBeenCalledTimes(IS_PRODUCTION ? 0 : 1)
  },
)
