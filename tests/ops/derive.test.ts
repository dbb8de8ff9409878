import * as P from 'pipefold'
import { thrownBy } from '../support/values.js'

const n = (row) => row.n
const rowsOf = (...numbers) => numbers.map((each) => ({ n: each }))
const derived = (rows, ...args) => P.toArray()(P.derive(...args)(rows))
const errorOf = (run) => String(thrownBy(run))

test("a result has the row's own properties and then the columns, whenever their values come", () => {
  const symbol = Symbol()
  const row = Object.freeze(
    Object.assign(Object.create({ inherited: 1 }), { n: 2, z: 3, [symbol]: 4 }),
  )
  const [result] = derived([row], { late: P.summing(n), n: () => 9, early: n })
  expect(Object.entries(result)).toEqual([
    ['n', 9],
    ['z', 3],
    ['late', 2],
    ['early', 2],
  ])
  expect([result[symbol], Object.getPrototypeOf(result)]).toEqual([4, Object.prototype])
})

test('__proto__ is a name like any other, in the row and as a column', () => {
  const results = [
    ...derived([JSON.parse('{ "__proto__": { "n": 1 } }')], {}),
    ...derived([{}], { ['__proto__']: P.lagOf(() => ({ n: 1 }), 0) }),
  ]
  for (const result of results)
    expect([JSON.stringify(result), result.n]).toEqual(['{"__proto__":{"n":1}}', undefined])
})

test('groups go by the rules for keys', () => {
  const rows = [new Date(0), null, new Date(0), undefined].map((at) => ({ at, same: 1 }))
  for (const by of ['at', ['at'], ['same', 'at'], (row) => [row.at]])
    expect(derived(rows, { n: P.counting() }, { by }).map(n)).toEqual([2, 1, 2, 1])
  expect(derived(rows, { n: P.counting() }, { by: [] }).map(n)).toEqual([4, 4, 4, 4])
})

test('it streams over an endless source, with custom steps and flows too', () => {
  const columns = {
    custom: P.operator((emit) => ({ step: (row) => emit(-row.n) })),
    flow: P.flow(P.map(n), P.chunk(2), P.flatten()),
    centred: P.rolling(3, P.summing(n), { center: true }),
    head: P.firstOf(n),
  }
  expect(
    P.pipe(
      P.range(1, Infinity),
      P.map((each) => ({ n: each })),
      P.derive(columns),
      P.nth(2),
    ),
  ).toEqual({ n: 3, custom: -3, flow: 3, centred: 9, head: 1 })
})

test.each([
  ['too few', P.filter((row) => row.n !== 2)],
  ['too few', P.take(2)],
  ['too few', P.take(0)],
  ['too few', P.pairwise()],
  ['too many', P.flatMap(() => P.repeat(0))],
  ['too many', P.concat([0])],
  ['too many', P.prepend([0])],
])('an operator that gives %s values is a RangeError (%#)', (fault, step) => {
  expect(errorOf(() => derived(rowsOf(1, 2, 3), { odd: step }))).toBe(
    `RangeError: derive: the column "odd" must have one value for each row, but its operator gave ${fault}`,
  )
})

test("a skipped row never gets the next row's value, even if the run stops early", () => {
  const step = P.derive({ odd: P.drop(1) })
  expect(() => P.first()(step(rowsOf(1, 2)))).toThrow(/too few/)
})

test.each([
  [/^TypeError: derive: an element must be an object.*got 1/, () => derived([1], {})],
  [/^TypeError: derive: an element .*got an array/, () => derived([[]], {})],
  [/^TypeError: derive: an element .*got null/, () => derived([null], {})],
  [/^TypeError: derive: column a must be a function, got 1/, () => P.derive({ a: 1 })],
  [/^TypeError: derive: column a .*generator.*with operator/, () => P.derive({ *a() {} })],
  [/^TypeError: derive: by must be/, () => P.derive({}, { by: [n] })],
  [/^TypeError: derive: by must not be async/, () => P.derive({}, { by: async () => 1 })],
  [/^TypeError: derive: the data must come last/, () => P.derive([{}], {})],
  [/^TypeError: shareOf: value must be a number/, () => [...P.shareOf()(['1'])]],
  [/^TypeError: rolling: center must be/, () => P.rolling(2, P.counting(), { center: 1 })],
  [/^RangeError: rolling: minSize must be/, () => P.rolling(2, P.counting(), { minSize: -1 })],
  [/^TypeError: aggregateFor: with 2 keys/, () => P.aggregateFor([1], ['a', 'b'], {})],
  [/^TypeError: aggregateFor: a name must not be both/, () => P.aggregateFor([1], 'n', { n })],
])('%s', (pattern, run) => expect(errorOf(run)).toMatch(pattern))

test('shareOf gives no share of a sum of 0, passes NaN on, and never gives -0', () => {
  const shares = (...numbers) => [...P.shareOf()(numbers)]
  expect([shares(1, -1), shares(1, NaN, null), shares(0, -2)]).toEqual([
    [undefined, undefined],
    [NaN, NaN, undefined],
    [0, 1],
  ])
})

test('aggregateFor reads its list once, and matches Dates and arrays by content', () => {
  const step = P.aggregateFor([new Date(5), [1]].values(), 'at', { n: P.counting() })
  for (const count of [1, 2])
    expect(step(Array(count).fill({ at: new Date(5) })).map(n)).toEqual([count, 0])
})

test.each(['2025', 2025])('aggregateFor keeps the order of a list with the name %p', (year) => {
  const mark = Symbol()
  const step = P.aggregateFor([[1, 'eu', 'yes']], [mark, 'region', year], { n: P.counting() })
  const row = { region: 'eu', 2025: 'yes', [mark]: 1 }
  expect(step([row])).toEqual([{ ...row, n: 1 }])
})

test('a fallback stands in for a missing row, and not for a missing value', () => {
  const rows = rowsOf(undefined, null, undefined)
  expect([...P.lagOf(n, 1, 0)(rows)]).toEqual([0, undefined, null])
  expect([...P.leadOf(n, 1, 0)(rows)]).toEqual([null, undefined, 0])
  expect([...P.lagOf(n, Infinity, [])(rows)]).toEqual([[], [], []])
  expect([...[n, n].map(P.lagOf)[1](rowsOf(1, 2))]).toEqual([undefined, 1])
})

test('text is a fallback also when its letter at that place is the property name', () => {
  expect([...P.lagOf('n', 1, 'unknown')(rowsOf(1, 2))]).toEqual(['unknown', 1])
  expect([...P.leadOf('n', 1, 'unknown')(rowsOf(1, 2))]).toEqual([2, 'unknown'])
})
