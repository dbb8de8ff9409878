import * as P from 'pipefold'
import * as F from 'pipefold/fp-ts'
import { expectTidy, tracked } from '../support/sources.js'
import { thrownBy } from '../support/values.js'

const same = (x) => x

const COUNTS = {
  take: P.take,
  drop: P.drop,
  takeLast: P.takeLast,
  dropLast: P.dropLast,
  chunk: P.chunk,
  windows: P.windows,
  combinations: P.combinations,
  permutations: P.permutations,
  topK: P.topK,
  bottomK: P.bottomK,
  nth: P.nth,
  tee: P.tee,
  topKBy: (k) => P.topKBy(k, same),
  bottomKBy: (k) => P.bottomKBy(k, same),
  rolling: (size) => P.rolling(size, same),
  repeat: (count) => P.repeat(0, count),
}

test.each(Object.entries(COUNTS))('%s clamps no count', (name, make) => {
  for (const count of [-1, 1.5, NaN, -Infinity]) {
    expect(() => make(count)).toThrow(RangeError)
    expect(() => make(count)).toThrow(new RegExp(`^${name}: .* integer, got ${count}$`))
  }
  expect(() => make('2')).toThrow(TypeError)
  expect(() => make('2')).toThrow('got "2"')
})

test.each([
  ['RangeError: chunk: size must be a positive integer, got 0', () => P.chunk(0)],
  ['RangeError: windows: step must be a positive integer, got 0', () => P.windows(2, 0)],
  [
    'RangeError: rollingBy: span must be a positive number, got 0',
    () => P.rollingBy(same, 0, same),
  ],
  [
    'RangeError: distinctBy: keep must be "first" or "last", got "both"',
    () => P.distinctBy(same, { keep: 'both' }),
  ],
  [
    'RangeError: sortBy: direction must be "asc" or "desc", got "down"',
    () => P.sortBy([same, 'down']),
  ],
  ['TypeError: chunk: partial must be true or false, got 0', () => P.chunk(2, { partial: 0 })],
  ['TypeError: toArray: must be used as toArray(), got an array', () => P.pipe([1], P.toArray)],
  [
    'TypeError: counting: must be used as counting(), got an array',
    () => P.groupingBy(same, P.counting)([1]),
  ],
  [
    'TypeError: map: the data must come last, got an array (write pipe(data, map(f)))',
    () => P.map([1], same),
  ],
  [
    'TypeError: take: the data must come last, got a Map (write pipe(data, take(…)))',
    () => P.take(new Map(), 2),
  ],
  [
    'TypeError: groupingBy: downstream must be a function, got an array',
    () => P.groupingBy(same, []),
  ],
  ['TypeError: map: f must be a function, got "name"', () => P.map('name')],
  ['TypeError: teeing: collector b must be a function, got 3', () => P.teeing({ a: same, b: 3 })],
  [
    'TypeError: mergeSorted: others must be an array of iterables, got a Set',
    () => P.mergeSorted(new Set()),
  ],
  [
    'TypeError: toCollection: factory must return an object with add or push, got a Map',
    () => P.toCollection(() => new Map())([]),
  ],
  [
    'TypeError: groupingBy: factory must return a Map, got a plain object',
    () => P.groupingBy(same, same, () => ({}))([]),
  ],
  ['TypeError: reduce: a seed must be given, got undefined', () => P.reduce(same)],
  ['TypeError: scan: a seed must be given, got undefined', () => P.scan(same)],
  [
    'TypeError: teeing: collectors, if not an array, must be an object, got a function',
    () => P.teeing(same, same),
  ],
  ['RangeError: single: expected exactly one element, got none', () => P.single()([])],
])('%s', (message, run) => expect(String(thrownBy(run))).toBe(message))

test.each([
  ['TypeError: summing: value must be a number, null or undefined, got "12"', P.summing(), ['12']],
  [
    'TypeError: averaging: value must be a number, null or undefined, got 1n (convert it with Number(…))',
    P.averaging(),
    [1n],
  ],
  [
    'TypeError: summarizing: value must be a number, null or undefined, got true',
    P.summarizing(),
    [true],
  ],
  [
    'TypeError: summingBigInt: value must be a bigint, null or undefined, got 1',
    P.summingBigInt(),
    [1],
  ],
  ['TypeError: flatMap: inner iterable must not be a string, got "ab"', P.flatMap(same), ['ab']],
  ['TypeError: flatten: inner iterable must not be a string, got ""', P.flatten(), ['']],
  [
    'TypeError: flatMapping: inner iterable must not be a string, got "ab"',
    P.flatMapping(same),
    ['ab'],
  ],
  [
    'TypeError: flatMap: inner value must be iterable, got a Promise (use flatMapAsync from pipefold/async)',
    P.flatMap(async () => []),
    [1],
  ],
  ['TypeError: values: element must be a [key, value] pair, got "ab"', P.values(), ['ab']],
  ['TypeError: toMap: element must be a [key, value] pair, got 1', P.toMap(), [1]],
  [
    'TypeError: toObject: key must be a string, number or symbol, got null',
    P.toObject(same),
    [null],
  ],
  [
    'TypeError: maxBy: without a comparator, a value must have a natural order, got a plain object',
    P.maxBy(same),
    [1, {}],
  ],
  [
    'RangeError: toMap: repeated key ["a", 1] (give a merge function to allow it)',
    P.toMap(same),
    [
      ['a', 1],
      ['a', 1],
    ],
  ],
  [
    'RangeError: toObject: repeated key "1" (give a merge function to allow it)',
    P.toObject(same),
    [1, '1'],
  ],
  ['RangeError: toTree: repeated id 1', P.toTree(same, () => null), [1, 1]],
  [
    'RangeError: single: expected exactly one element, got more',
    P.single(),
    [undefined, undefined],
  ],
  [
    'RangeError: rollingBy: position must not decrease, got 1 after 2',
    P.rollingBy(same, 5, same),
    [2, 1],
  ],
  [
    'RangeError: rollingBy: position must be a finite number or a valid Date, got NaN',
    P.rollingBy(same, 5, same),
    [new Date(NaN)],
  ],
  [
    'TypeError: combining: element must be a state from partial, got a plain object',
    P.combining(P.counting()),
    [JSON.parse(JSON.stringify(P.partial(P.counting())([1])))],
  ],
  ['TypeError: compact: value must be an Option, got null', F.compact(), [null]],
  ['TypeError: sequenceEither: value must be an Either, got 1', F.sequenceEither(), [1]],
])('%s, at that element', (message, step, values) => {
  const source = tracked([...values, 'unread'])
  expect(String(thrownBy(() => [...step(source)]))).toBe(message)
  expect(source.log.reads).toBe(values.length)
  expectTidy(source)
})

test.each([
  ['summing', P.summing(), 'use summingBigInt'],
  ...Object.entries({
    averaging: P.averaging(),
    summarizing: P.summarizing(),
    median: P.median(),
    quantile: P.quantile(0.5),
    quantiles: P.quantiles([0.5]),
    variance: P.variance(),
    standardDeviation: P.standardDeviation(),
    weightedAveraging: P.weightedAveraging(Number, same),
    binning: P.binning(same, { width: 1 }),
  }).map((pair) => [...pair, 'convert it with Number(…)']),
])('%s says what to do with a bigint', (name, collector, hint) => {
  expect(() => collector([1n])).toThrow(new RegExp(`^${name}: `))
  expect(() => collector([1n])).toThrow(`got 1n (${hint})`)
})
