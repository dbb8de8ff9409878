import { readFileSync } from 'node:fs'
import * as P from 'pipefold'

// `npm run fixtures` writes this file from Fixtures.java.
const fixtures = JSON.parse(readFileSync(`${__dirname}/fixtures.json`, 'utf8'))
const inputs = fixtures.inputs.map((rows) =>
  rows.map(([id, group, word, n, x]) => ({ id, group, word, n, x })),
)

const [group, word, n, x] = ['group', 'word', 'n', 'x'].map((field) => (row) => row[field])
const byN = P.comparing(n)
const plus = (a, b) => a + b
const same = (value) => value
const positive = (row) => row.n > 0
const then = P.collectingAndThen
const keyedByBoolean = (step) =>
  then(
    step,
    ([yes, no]) =>
      new Map([
        [true, yes],
        [false, no],
      ]),
  )

/** Our collector for each of Java's. Several of Java's differ only in their container. */
const CASES = {
  'toCollection/1': P.mapping(
    word,
    P.toCollection(() => new Set()),
  ),
  'toList/0, toUnmodifiableList/0': P.mapping(word, P.toArray()),
  'toSet/0, toUnmodifiableSet/0': P.mapping(word, P.toSet()),
  'joining/0': P.mapping(word, P.joining()),
  'joining/1': P.mapping(word, P.joining(', ')),
  'joining/3': P.mapping(word, P.joining('|', '<', '>')),
  'mapping/2': P.mapping((row) => row.n * 2),
  'flatMapping/2': P.flatMapping((row) => Buffer.from(row.word)),
  'filtering/2': P.filtering(positive, P.counting()),
  'collectingAndThen/2': then(P.toArray(), (all) => all.length),
  'counting/0': P.counting(),
  'minBy/1': P.min(byN),
  'maxBy/1': P.max(byN),
  'summingInt/1': P.summing(n),
  'summingLong/1': then(
    P.summingBigInt((row) => BigInt(row.n) * (2n ** 55n + 1n)),
    String,
  ),
  'summingDouble/1': P.summing(x),
  'averagingInt/1, averagingLong/1': P.averaging(n),
  'averagingDouble/1': P.averaging(x),
  'summarizingInt/1, summarizingLong/1': P.summarizing(n),
  'summarizingDouble/1': P.summarizing(x),
  'reducing/1': P.mapping(word, P.reducing(plus)),
  'reducing/2': P.mapping(n, P.reducing(0, plus)),
  'reducing/3': P.mapping(word, P.reducing('', plus)),
  'groupingBy/1, groupingByConcurrent/1': P.mapping(
    word,
    P.groupingBy((text) => text.length),
  ),
  'groupingBy/2, groupingByConcurrent/2': P.groupingBy(group, P.counting()),
  'groupingBy/3, groupingByConcurrent/3': P.groupingBy(group, P.summing(n), () => new Map()),
  'partitioningBy/1': keyedByBoolean(
    P.mapping(
      n,
      P.partitioningBy((value) => value > 0),
    ),
  ),
  'partitioningBy/2': keyedByBoolean(P.partitioningBy(positive, P.counting())),
  'toMap/2, toUnmodifiableMap/2, toConcurrentMap/2': P.toMap(word, n),
  'toMap/3, toUnmodifiableMap/3, toConcurrentMap/3': P.toMap(group, word, plus),
  'toMap/4, toConcurrentMap/4': P.toMap(group, word, plus, () => new Map()),
  'teeing/3': then(P.teeing([P.counting(), P.summing(n)]), (both) => both.join(':')),
  'nested groups': P.groupingBy(
    group,
    P.groupingBy((row) => row.word.length, P.averaging(n)),
  ),
  'nested list keys': P.groupingBy(
    (row) => [row.group, positive(row)],
    P.mapping((row) => row.id),
  ),
  'nested empty groups': P.groupingBy(
    group,
    P.filtering((row) => row.n > 3, P.max(byN)),
  ),
  'nested partitions': keyedByBoolean(
    P.partitioningBy(
      positive,
      P.groupingBy(group, P.teeing([P.min(byN), P.mapping(word, P.joining('-'))])),
    ),
  ),
}
const cases = Object.entries(CASES).flatMap(([names, step]) =>
  names.split(', ').map((name) => [name, step]),
)

/** A result as the Java program would write it. */
function asJson(value) {
  if (value instanceof Map || value instanceof Set)
    return [...P.sortBy(JSON.stringify)(Array.from(value, asJson))]
  return value && typeof value === 'object' ? Object.values(value).map(asJson) : (value ?? null)
}

/** Both sums are compensated, but not by the same method, so the last digit may differ. */
const nearly = (value) =>
  Array.isArray(value)
    ? value.map(nearly)
    : typeof value === 'number'
      ? expect.closeTo(value, 10)
      : value

test('every public method of Collectors has a case', () => {
  const names = cases.map(([name]) => name).sort()
  expect(Object.keys(fixtures.results).sort()).toEqual(names)
  expect(names.filter((name) => !name.startsWith('nested'))).toEqual(fixtures.methods)
})

test.each(cases)('%s gives what the JDK gives, whole and in shards', (name, step) => {
  const inShards = (rows) => P.pipe(rows, P.chunk(7), P.map(P.partial(step)), P.combining(step))
  inputs.forEach((rows, index) => {
    const java = fixtures.results[name][index]
    for (const run of [step, inShards]) {
      if (java === 'throws IllegalStateException') expect(() => run(rows)).toThrow('repeated key')
      else if (!rows.length && name.startsWith('averaging'))
        expect([java, run(rows)]).toEqual([0, undefined])
      else if (!rows.length && name.startsWith('summarizing'))
        expect(asJson(run(rows))).toEqual([...java.slice(0, 2), null, null, null])
      else expect(asJson(run(rows))).toEqual(name.includes('Double') ? nearly(java) : java)
    }
  })
})

class Caseless extends Map {
  has = (key) => super.has(key.toLowerCase())
}

/** Each is in docs/java.md: what Java gives, our call, and what that gives. */
const DIFFERENCES = {
  'null key': [
    'throws NullPointerException',
    () => [...P.countBy(same)(['a', null])],
    [
      ['a', 1],
      [null, 1],
    ],
  ],
  'null value': [
    'throws NullPointerException',
    () => [...P.toMap(same, () => null)(['a'])],
    [['a', null]],
  ],
  'merge gives null': [[], () => [...P.toMap(same, same, () => null)(['a', 'a'])], [['a', null]]],
  'null number': ['throws NullPointerException', () => P.summing()([1, null]), 1],
  'null inner': [[], () => P.flatMapping(() => null)([1]), 'throws TypeError'],
  'empty average': [0, () => P.averaging()([]), undefined],
  'empty minimum': ['Infinity', () => P.summarizing()([]).min, undefined],
  'int overflow': [-(2 ** 31), () => P.summing()([2 ** 31 - 1, 1]), 2 ** 31],
  'cancelling sum': [0, () => P.summing()([1e100, 1, -1e100]), 1],
  'greatest of NaN': ['NaN', () => P.max()([1, NaN]), 1],
  'signed zero keys': [2, () => P.toSet()([0, -0]).size, 1],
  'key order': [['a', 'b'], () => [...P.groupBy(same)(['b', 'a']).keys()], ['b', 'a']],
  'partition order': [
    [[-1], [1]],
    () => P.partitioningBy((value) => value > 0)([1, -1]),
    [[1], [-1]],
  ],
  'factory equality': [
    [2],
    () => P.groupingBy(same, P.counting(), () => new Caseless())(['a', 'A']),
    'throws RangeError',
  ],
  unmodifiable: ['throws UnsupportedOperationException', () => P.toArray()([1]).push(2), 2],
}

test.each(Object.keys(fixtures.differences))('differs on purpose: %s', (name) => {
  const [java, run, ours] = DIFFERENCES[name]
  expect(fixtures.differences[name]).toEqual(java)
  if (String(ours).startsWith('throws')) expect(run).toThrow(globalThis[ours.split(' ')[1]])
  else expect(run()).toEqual(ours)
})
