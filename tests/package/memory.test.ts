import { inSmallHeap, node } from '../support/process.js'

const PRELUDE = `
  import * as P from 'pipefold'
  import * as A from 'pipefold/async'
  function* numbers(count = 4e6, step = 1) { for (let n = 0; n < count * step; n += step) yield n }
  const print = (result) => console.log(JSON.stringify(result))
`
const evaluate = (expression) => inSmallHeap(`${PRELUDE} print(${expression})`)

// Four million numbers take 32 MB in an array, so this fails if a step holds them.
const streamed = (expression) => inSmallHeap(`${PRELUDE} print(${expression})`, 16)

test.each([
  ['P.topK(2)', [3_999_999, 3_999_998]],
  [
    'P.groupingBy((n) => n % 2, P.summing()), P.toArray()',
    [
      [0, 3_999_998_000_000],
      [1, 4_000_000_000_000],
    ],
  ],
  ['P.groupAdjacent((n) => n >> 2, P.counting()), P.last()', [999_999, 4]],
  ['P.windows(3), P.last()', [3_999_997, 3_999_998, 3_999_999]],
  ['P.rollingBy((n) => n, 100, P.counting()), P.last()', 100],
  ['P.mergeSorted([numbers(2e5, 20)]), P.counting()', 4_200_000],
  ['P.tee(), ([a, b]) => P.zip(b)(a), P.counting()', 4_000_000],
  [
    'P.aggregateBy({ a: () => 0, b: () => 1 }, { sum: P.summing() })',
    [{ a: 0, b: 1, sum: 7_999_998_000_000 }],
  ],
  ['P.running(P.summing()), P.last()', 7_999_998_000_000],
  [
    'P.perGroup((n) => n % 2, P.take(1)), P.lag(), P.toArray()',
    [
      [0, null],
      [1, 0],
    ],
  ],
  ['P.maxAllBy(() => 0, P.counting())', 4_000_000],
])('%s runs over four million elements in a 16 MB heap', (steps, expected) => {
  expect(streamed(`P.pipe(numbers(), ${steps})`)).toEqual(expected)
})

test('a wide rolling window of arrays is not held once for each of its suffixes', () => {
  expect(streamed('P.pipe(numbers(4100), P.rolling(4000, P.toArray()), P.last()).length')).toBe(
    4000,
  )
})

test('merging a fast source with an idle one keeps memory flat', () => {
  const idle =
    '{ [Symbol.asyncIterator]: () => ({ next: () => (globalThis.pending = new Promise(() => {})) }) }'
  expect(streamed(`await P.pipe(numbers(), A.mergeAsync(${idle}), A.collect(P.nth(5e5)))`)).toBe(
    5e5,
  )
})

test('the heap limit does bite', () => {
  expect(() => streamed('P.pipe(numbers(), P.toArray()).length')).toThrow('out of memory')
})

test('keys that are set and deleted again leave nothing behind', () => {
  const churn = '(map, n) => (map.set([n, [n], {}], 1), map.delete([...map.keys()][1]), map)'
  expect(
    streamed(`P.pipe(numbers(25e4), P.reduce(${churn}, P.countBy((n) => [n])([0]))).size`),
  ).toBe(1)
})

test('a deleted key is freed with its parts, beside a key that shares its start', () => {
  const script = `${PRELUDE}
    const set = P.toSet()([['a', [0], 0]])
    const refs = [() => ['a', [{}], 0], () => ['a', [0], {}], () => [new Date(0), [0], {}]].flatMap((make) => {
      const key = make()
      set.add(key).delete([...key])
      return [key, ...key.flat().filter((part) => typeof part === 'object')].map((each) => new WeakRef(each))
    })
    await new Promise((resolve) => setTimeout(resolve))
    gc()
    print([refs.filter((ref) => ref.deref()).length, set.has(['a', [0], 0])])`
  expect(JSON.parse(node(['--expose-gc', '--input-type=module', '-e', script]))).toEqual([0, true])
})

test.each([
  ['P.rolling(3, P.averaging())', 40_000],
  ['P.sortBy((n) => n)', 40_000],
  ['P.take(3)', 100_000],
])('perGroup with %s fits %i groups in a 64 MB heap', (operator, groups) => {
  const steps = `P.perGroup((n) => n % ${groups}, ${operator}), P.take(9), P.counting()`
  expect(evaluate(`P.pipe(numbers(${5 * groups}), ${steps})`)).toBe(9)
})

test('pivoting refuses too many cells before their rows fill the memory', () => {
  const run = 'P.pivoting((n) => n, (n) => n, P.counting())(numbers(3e6))'
  expect(evaluate(`(() => { try { ${run} } catch (error) { return error.name } })()`)).toBe(
    'RangeError',
  )
})

test('a histogram with one high bin is small, in each of 40,000 groups', () => {
  const step = 'P.groupingBy((n) => n, P.binning(() => 250, { width: 1 }, P.counting()))'
  expect(evaluate(`${step}(numbers(4e4)).size`)).toBe(4e4)
})

test('binning by count between two limits holds no elements', () => {
  const step = 'P.binning((n) => n, { count: 2, from: 0, to: 4e6 }, P.counting())'
  expect(streamed(`${step}(numbers()).map((bin) => bin.value)`)).toEqual([2e6, 2e6])
})

test('streaming columns take two million rows in a 16 MB heap, also with a group that is seen once', () => {
  const columns = `{ twice: (r) => r.n * 2, soFar: P.running(P.counting()), before: P.lagOf((r) => r.n) }`
  const steps = `P.map((n) => ({ n })), P.derive(${columns}, { by: (r) => r.n > 0 }), P.last()`
  expect(streamed(`P.pipe(numbers(2e6), ${steps})`)).toEqual({
    n: 1_999_999,
    twice: 3_999_998,
    soFar: 1_999_999,
    before: 1_999_998,
  })
})

test.each([
  ['distinct keys', '{ rows: [(n) => n], columns: [(n) => n] }', 1e6],
  [
    'fixed keys under many rows',
    '{ rows: [(n) => n, { key: (n) => n, fixed: numbers(1000) }] }',
    1e5,
  ],
  ['fixed keys alone', '{ rows: [1, 2, 3].map((key) => ({ key, fixed: numbers(1000) })) }', 0],
])('pivotTable refuses too many cells in a small heap: %s', (_, axes, count) => {
  const run = `P.pivotTable(${axes}, P.counting())(numbers(${count}))`
  expect(evaluate(`(() => { try { ${run} } catch (error) { return error.name } })()`)).toBe(
    'RangeError',
  )
})

test('five columns over 50,000 groups fit in a 200 MB heap', () => {
  const script = `${PRELUDE}
    const rows = Array.from(numbers(1e5), (n) => ({ account: n % 5e4, amount: n, fee: 1 }))
    const amount = (e) => e.amount
    const columns = {
      net: (e) => e.amount - e.fee,
      balance: P.running(P.summing(amount)),
      before: P.lagOf(amount),
      share: P.shareOf(amount),
      typical: P.median(amount),
    }
    print(P.pipe(rows, P.derive(columns, { by: 'account' }), P.toArray())[5e4])`
  const printed = node(['--max-old-space-size=200', '--input-type=module', '-e', script])
  expect(JSON.parse(printed)).toMatchObject({ balance: 5e4, before: 0, share: 1, typical: 25_000 })
})

test('timeSeries takes ten million rows in a 64 MB heap', () => {
  const step = `P.timeSeries('day', (n) => 1.7e12 + n, { n: P.counting() }, { timeZone: 'Europe/Berlin' })`
  expect(evaluate(`P.pipe(numbers(1e7, 3000), ${step}, P.summing('n'))`)).toBe(1e7)
})

test('timeSeries refuses a series that is too long before its states fill the memory', () => {
  const hour = '(n) => 1.7e12 + ((n * 7919) % 5e6) * 36e5'
  const run = `P.timeSeries('hour', ${hour}, { n: P.counting() }, { timeZone: 'UTC' })(numbers(5e6))`
  expect(evaluate(`(() => { try { ${run} } catch (error) { return error.name } })()`)).toBe(
    'RangeError',
  )
})

test('periodOf does not remember every period', () => {
  const hour = `P.periodOf('hour', (n) => 1.7e12 + n, { timeZone: 'UTC' })`
  expect(evaluate(`P.pipe(numbers(1e6, 36e5), P.map(${hour}), P.counting())`)).toBe(1e6)
})
