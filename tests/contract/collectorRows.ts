import * as E from 'fp-ts/Either'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import * as RA from 'fp-ts/ReadonlyArray'
import * as P from 'pipefold'
import * as F from 'pipefold/fp-ts'
import {
  ascending,
  subtotals,
  squaresOver,
  quantileAt,
  byThird,
  components,
  firstFit,
  grouped,
  isEven,
  parity,
  sum,
  third,
  tiedFor,
  toPairs,
  uniqueBy,
} from './models.js'
import { naivePivot, withIds } from './naivePivot.js'
import { anything, nested, opening, other, row } from './row.js'

const same = (x) => x
const summed = nested(P.summing, same)
const near = (a, b) => Math.abs(a - b) < 3
const overFour = (x) => x > 4
const sequential = { combines: false }
const mean = (xs) => (xs.length ? sum(xs) / xs.length : undefined)
const descendingThird = (a, b) => byThird(b, a)
const asOption = (x) => (x > 4 ? O.some(-x) : O.none)
const asEither = (x) => (x > 4 ? E.left(x) : E.right(x))
const parentOf = ([id]) => (id >> 1) - 1
const nodeOf = (rows) => (value) => ({
  value,
  children: rows.filter((child) => parentOf(child) === value[0]).map(nodeOf(rows)),
})
const rootsOf = (rows) =>
  rows.filter((value) => !rows.some(([id]) => id === parentOf(value))).map(nodeOf(rows))
const fiveAtMost = {
  init: () => [],
  step: (held, x) => held.push(x),
  done: (held) => held.length >= 5,
  finish: (held) => held.join(),
  combine: (into, from) => into.push(...from.slice(0, 5 - into.length)),
}

/** For a result whose last digits depend on the order of the arithmetic. */
function roundedRow(f, args, model) {
  const round = (result) => result?.toFixed(9)
  const make = (...given) => P.collectingAndThen(f(...given), round)
  return row(make, args, (xs) => round(model(xs)), {
    name: f.name,
    sourceCheckedBy: 'collectingAndThen',
  })
}

// The input for `reads` is 3 1 4 1 5 9 2 6.
export const collectorRows = [
  row(P.toArray, [], same),
  row(P.toSet, [], (xs) => new Set(uniqueBy(xs, String)), { from: (xs) => xs.map((x) => [x]) }),
  row(P.toCollection, [() => new Set([1])], (xs) => new Set([1, ...xs])),
  row(P.toCollection, [() => []], same),
  row(P.toMap, [], (pairs) => new Map(pairs), { from: toPairs }),
  row(
    P.toMap,
    [third, String, (old, next) => old + next, () => new Map()],
    (xs) => grouped(xs, third, (group) => group.join('')),
    // Release 1.0.0 called the factory last, and so merged a preset entry out of turn.
    { since: '1.1.0' },
  ),
  row(P.toMap, [third, String, (old, next) => old + next], (xs) =>
    grouped(xs, third, (group) => group.join('')),
  ),
  row(
    P.toMap,
    [([id]) => id, ([, x]) => x, anything(undefined), () => new Map()],
    (pairs) => new Map(pairs),
    { from: toPairs },
  ),
  row(P.toObject, [], Object.fromEntries, { from: toPairs }),
  row(P.toObject, [(x) => `k${third(x)}`, String, (old, next) => old + next], (xs) =>
    Object.fromEntries(
      grouped(
        xs,
        (x) => `k${third(x)}`,
        (group) => group.join(''),
      ),
    ),
  ),
  row(P.toTree, [([id]) => id, parentOf], rootsOf, { from: (xs) => toPairs(xs).reverse() }),
  row(P.groupBy, [third], (xs) => grouped(xs, third)),
  row(
    P.countBy,
    [(x) => [third(x)]],
    (xs) => new Map([...grouped(xs, third)].map(([key, group]) => [[key], group.length])),
  ),
  row(P.groupingBy, [third], (xs) => grouped(xs, third)),
  row(P.groupingBy, [third, nested(P.groupingBy, parity, summed), () => new Map()], (xs) =>
    grouped(xs, third, (group) => grouped(group, parity, sum)),
  ),
  row(P.groupingBy, [third, nested(P.first)], (xs) => grouped(xs, third, ([x]) => x)),
  row(
    P.groupingBy,
    [third, (group) => [...group].length],
    (xs) => grouped(xs, third, (group) => group.length),
    sequential,
  ),
  row(P.groupingWith, [near], (xs) => firstFit(xs, (group, x) => near(group[0], x)), sequential),
  row(
    P.groupingWith,
    [near, { match: 'all' }],
    (xs) => firstFit(xs, (group, x) => group.every((y) => near(y, x))),
    sequential,
  ),
  row(P.groupingWith, [near, { match: 'any' }], (xs) => components(xs, near), sequential),
  row(P.partitioningBy, [isEven], (xs) => [xs.filter(isEven), xs.filter(parity)]),
  row(P.partitioningBy, [isEven, nested(P.first)], (xs) => [xs.find(isEven), xs.find(parity)], {
    reads: 3,
  }),
  row(P.partitioningBy, [isEven, nested(P.first), summed], (xs) => [
    xs.find(isEven),
    sum(xs.filter(parity)),
  ]),
  row(P.teeing, [{ head: nested(P.first), total: summed }], (xs) => ({
    head: xs[0],
    total: sum(xs),
  })),
  row(P.teeing, [[nested(P.find, overFour), nested(P.first)]], (xs) => [xs.find(overFour), xs[0]], {
    reads: 5,
  }),
  row(P.teeing, [{}], () => ({}), { reads: 0 }),
  row(P.mapping, [(x) => -x, nested(P.first)], (xs) => xs.map((x) => -x)[0], { reads: 1 }),
  row(P.filtering, [isEven], (xs) => xs.filter(isEven)),
  row(P.filtering, [isEven, nested(P.first)], (xs) => xs.find(isEven), { reads: 3 }),
  row(P.flatMapping, [opening((x) => [x, x])], (xs) => xs.flatMap((x) => [x, x])),
  row(
    P.flatMapping,
    [opening((x) => [x, x + 1, 0]), nested(P.find, overFour)],
    (xs) => xs.flatMap((x) => [x, x + 1]).find(overFour),
    { reads: 3 },
  ),
  row(P.collectingAndThen, [nested(P.find, overFour), String], (xs) => String(xs.find(overFour)), {
    reads: 5,
  }),
  row(P.counting, [], (xs) => xs.length),
  row(P.summing, [], sum),
  row(P.summing, [(x) => x / 2], (xs) => sum(xs) / 2),
  row(P.summingBigInt, [BigInt], (xs) => BigInt(sum(xs))),
  row(P.averaging, [(x) => x || null], (xs) => mean(xs.filter(Boolean))),
  row(P.summarizing, [same], (xs) => ({
    count: xs.length,
    sum: sum(xs),
    min: xs.toSorted(ascending)[0],
    max: xs.toSorted(ascending).at(-1),
    mean: mean(xs),
  })),
  row(P.joining, [',', '<', '>'], (xs) => `<${xs.join()}>`, {
    from: (xs) => xs.map((x) => (isEven(x) ? '' : x)),
  }),
  row(P.min, [byThird], (xs) => xs.toSorted(byThird)[0]),
  row(P.max, [byThird], (xs) => xs.toSorted(descendingThird)[0]),
  row(P.max, [], (xs) => xs.toSorted(ascending).at(-1)),
  row(P.minBy, [third], (xs) => xs.toSorted(byThird)[0]),
  row(P.maxBy, [third], (xs) => xs.toSorted(descendingThird)[0]),
  row(P.minAll, [byThird], (xs) => tiedFor(xs, third)),
  row(P.maxAll, [byThird, nested(P.nth, 1)], (xs) => tiedFor(xs, (x) => -third(x))[1], sequential),
  row(P.minAllBy, [third, summed], (xs) => sum(tiedFor(xs, third))),
  row(P.maxAllBy, [third, nested(P.first)], (xs) => tiedFor(xs, (x) => -third(x))[0]),
  row(P.topK, [3, byThird], (xs) => xs.toSorted(descendingThird).slice(0, 3)),
  row(P.topK, [0], () => [], { reads: 0 }),
  row(P.bottomK, [Infinity], (xs) => xs.toSorted(ascending)),
  row(P.topKBy, [2, third], (xs) => xs.toSorted(descendingThird).slice(0, 2)),
  row(P.bottomKBy, [1, third], (xs) => xs.toSorted(byThird).slice(0, 1)),
  row(P.first, [], (xs) => xs[0], { reads: 1 }),
  row(P.last, [], (xs) => xs.at(-1)),
  row(P.firstOf, [(x) => [x]], (xs) => (xs.length ? [xs[0]] : undefined), { reads: 1 }),
  row(P.lastOf, [(x) => [x]], (xs) => (xs.length ? [xs.at(-1)] : undefined)),
  row(P.nth, [2], (xs) => xs[2], { reads: 3, ...sequential }),
  row(P.find, [overFour], (xs) => xs.find(overFour), { reads: 5 }),
  row(P.find, [(x, index) => x < index], (xs) => xs.find((x, index) => x < index), {
    reads: 4,
    ...sequential,
  }),
  row(P.findIndex, [overFour], (xs) => xs.findIndex(overFour), { reads: 5 }),
  row(P.single, [], ([x]) => x, { from: (xs) => [xs[0]] }),
  row(P.some, [overFour], (xs) => xs.some(overFour), { reads: 5 }),
  row(P.every, [parity], (xs) => xs.every(parity), { reads: 3 }),
  row(P.none, [overFour], (xs) => !xs.some(overFour), { reads: 5 }),
  row(P.includes, [anything([4])], (xs) => xs.flat().includes(4), {
    from: (xs) => xs.map((x) => [x]),
    reads: 3,
  }),
  row(
    P.sequenceEqual,
    [other([1, 1, 1, 1]), (a, b) => parity(a) === b],
    (xs) => xs.map(parity).join('') === '1111',
    { reads: 3, ...sequential },
  ),
  row(P.sequenceEqual, [other([3, 1, 4])], (xs) => xs.join() === '3,1,4', {
    from: (xs) => xs.slice(0, 2),
    ...sequential,
  }),
  row(P.reducing, [(a, b) => a + b], (xs) => (xs.length ? xs.join('') : undefined), {
    from: (xs) => xs.map(String),
  }),
  row(P.reducing, [anything(0), (a, b) => a + b], sum),
  row(
    P.reduce,
    [(text, x, index) => text + x + index, anything('>')],
    (xs) => xs.reduce((text, x, index) => text + x + index, '>'),
    sequential,
  ),
  row(P.fold, [() => [], (list, x, index) => (list.push([index, x]), list)], toPairs, sequential),
  row(P.forEach, [() => true], () => undefined, sequential),
  row(
    P.intersecting,
    [],
    (lists) => new Set(lists[0]?.filter((x) => lists.every((list) => list.includes(x)))),
    { from: (xs) => xs.map((x) => [x + 2, x, x + 1]), reads: 3 },
  ),
  row(
    P.mergingAll,
    [(a, b) => a.some((x) => b.some((y) => near(x, y))), (a, b) => [...a, ...b].sort(ascending)],
    (lists) => components(lists.flat(), near).map((group) => group.sort(ascending)),
    { from: (xs) => xs.map((x) => [x]), ...sequential },
  ),
  row(P.collector, [fiveAtMost], (xs) => xs.slice(0, 5).join(), { reads: 5 }),
  row(P.collector, [{ init: () => [], step: () => {}, done: () => true }], () => [], {
    reads: 0,
    ...sequential,
  }),
  row(
    P.flow,
    [
      nested(P.filter, parity),
      nested(P.zip, other([7, 8, 9])),
      nested(P.nth, 1),
      (pair) => pair ?? 'none',
    ],
    (xs) => (xs.filter(parity).length > 1 ? [xs.filter(parity)[1], 8] : 'none'),
    { reads: 2, sourceCheckedBy: 'filter', ...sequential },
  ),
  row(P.flow, [summed, String], (xs) => String(sum(xs)), { sourceCheckedBy: 'summing' }),
  row(P.partial, [nested(P.find, overFour)], (xs) => P.partial(P.find(overFour))(xs), { reads: 5 }),
  row(
    P.combining,
    [nested(P.find, overFour)],
    (states) => states.map((state) => P.combining(P.find(overFour))([state])).find(Boolean),
    { from: (xs) => xs.map((x) => P.partial(P.find(overFour))([x])), reads: 5 },
  ),
  row(P.median, [], quantileAt(0.5)),
  row(P.quantile, [0.25, (x) => x || null], (xs) => quantileAt(0.25)(xs.filter(Boolean))),
  row(P.median, [third], (xs) => quantileAt(0.5)(xs.map(third))),
  row(P.maxOf, [third], (xs) => (xs.length ? Math.max(...xs.map(third)) : undefined)),
  row(P.quantiles, [[1, 0.75, 0], same], (xs) => [1, 0.75, 0].map((p) => quantileAt(p)(xs))),
  roundedRow(P.variance, [same], (xs) => squaresOver(xs, xs.length - 1)),
  roundedRow(
    P.standardDeviation,
    [same, { population: true }],
    (xs) => squaresOver(xs, xs.length) && Math.sqrt(squaresOver(xs, xs.length)),
  ),
  row(P.weightedAveraging, [same, third], (xs) => mean(xs.flatMap((x) => Array(third(x)).fill(x)))),
  row(P.minOf, [(x) => x || null], (xs) => xs.filter(Boolean).sort(ascending)[0]),
  row(P.maxOf, [], (xs) => xs.toSorted(ascending).at(-1)),
  row(P.extent, [(x) => new Date(x || NaN)], (xs) =>
    xs.some(Boolean)
      ? [Math.min, Math.max].map((end) => new Date(end(...xs.filter(Boolean))))
      : undefined,
  ),
  row(
    P.mode,
    [(x) => third(x) || null],
    (xs) =>
      [...grouped(xs.filter(third), third)].sort(([, a], [, b]) => b.length - a.length)[0]?.[0],
  ),
  row(P.countingDistinct, [(x) => [third(x)]], (xs) => uniqueBy(xs, third).length),
  row(P.aggregateBy, [{ third }, { total: summed, head: nested(P.first) }], (xs) =>
    [...grouped(xs, third)].map(([key, group]) => ({
      third: key,
      total: sum(group),
      head: group[0],
    })),
  ),
  row(
    P.aggregateBy,
    ['ab', { n: nested(P.counting) }],
    (rows) => [...grouped(rows, ({ ab }) => ab)].map(([ab, group]) => ({ ab, n: group.length })),
    { from: (xs) => xs.map((x) => ({ ab: third(x) })), since: '1.3.0' },
  ),
  row(P.aggregateBy, [{ a: parity, b: (x) => [third(x)] }, { n: nested(P.counting) }], (xs) =>
    [...grouped(xs, (x) => x % 6)].map(([key, group]) => ({
      a: parity(key),
      b: [third(key)],
      n: group.length,
    })),
  ),
  row(P.aggregateFor, [[2, 7, 0, 2], { third }, { total: summed }], (xs) =>
    [2, 7, 0].map((key) => ({ third: key, total: sum(xs.filter((x) => third(x) === key)) })),
  ),
  row(
    P.aggregateFor,
    [
      [
        [1, 0],
        [0, 2],
      ],
      ['a', 'b'],
      { n: nested(P.counting) },
    ],
    (rows) =>
      [
        [1, 0],
        [0, 2],
      ].map(([a, b]) => ({ a, b, n: rows.filter((r) => r.a === a && r.b === b).length })),
    { from: (xs) => xs.map((x) => ({ a: parity(x), b: third(x) })) },
  ),
  row(
    P.timeSeries,
    ['year', (x) => `${2000 + third(x)}-03-15`, { total: summed }],
    (xs) =>
      [0, 1, 2]
        .filter((key) => xs.some((x) => third(x) <= key) && xs.some((x) => third(x) >= key))
        .map((key) => ({
          period: `${2000 + key}`,
          total: sum(xs.filter((x) => third(x) === key)),
        })),
    { since: '1.5.0' },
  ),
  row(
    P.timeSeries,
    ['month', (r) => r.date, { n: nested(P.counting) }, { by: 'a', last: 2, to: '2026-03' }],
    (rows) => {
      const inside = rows.filter((r) => r.date >= '2026-02')
      return ['2026-02', '2026-03'].flatMap((period) =>
        [...new Set(inside.map((r) => r.a))].map((a) => ({
          period,
          a,
          n: inside.filter((r) => r.a === a && r.date === period).length,
        })),
      )
    },
    {
      from: (xs) => xs.map((x) => ({ a: parity(x), date: `2026-0${third(x) + 1}` })),
      since: '1.5.0',
    },
  ),
  row(
    P.groupingOver,
    [[2, 7, 2], third, summed],
    (xs) => new Map([[2, 0], [7, 0], ...grouped(xs, third, sum)]),
  ),
  row(
    P.groupingByEach,
    [opening((x) => [parity(x), third(x)])],
    (xs) =>
      new Map(
        xs
          .flatMap((x) => [parity(x), third(x)])
          .map((key) => [key, xs.filter((x) => parity(x) === key || third(x) === key)]),
      ),
  ),
  row(
    P.binning,
    [same, { count: 2, from: 0, to: 9 }, summed],
    (xs) => [
      { from: 0, to: 5, value: sum(xs.filter((x) => x >= 0 && x < 5)) },
      { from: 5, to: 10, value: sum(xs.filter((x) => x >= 5 && x < 9)) },
    ],
    { since: '1.4.0' },
  ),
  row(P.binning, [same, [1, 4, 9], summed], (xs) => [
    { from: 1, to: 4, value: sum(xs.filter((x) => x >= 1 && x < 4)) },
    { from: 4, to: 9, value: sum(xs.filter((x) => x >= 4 && x <= 9)) },
  ]),
  row(
    P.binning,
    [same, { width: 2, origin: 1 }],
    (xs) =>
      Array.from({ length: 99 }, (_, at) => 2 * at - 1)
        .filter((from) => xs.some((x) => x < from + 2) && xs.some((x) => x >= from))
        .map((from) => ({
          from,
          to: from + 2,
          value: xs.filter((x) => x >= from && x < from + 2),
        })),
    { from: (xs) => xs.map((x) => x % 12) },
  ),
  ...[
    [{}, same],
    [{ columnOrder: ascending }, (keys) => keys.sort()],
  ].map(([options, arrange]) =>
    row(P.pivoting, [parity, third, summed, options], (xs) => {
      const columns = arrange(uniqueBy(xs.map(third)))
      const cellsOf = (group) =>
        columns.map((column) => sum(group.filter((x) => third(x) === column)))
      return {
        columns,
        rows: [...grouped(xs, parity, cellsOf)].map(([key, cells]) => ({ key, cells })),
      }
    }),
  ),
  row(
    P.pivotTable,
    [
      {
        rows: [parity, { key: third, measure: summed, top: 1 }],
        columns: [{ key: overFour, fixed: [true] }],
      },
      summed,
    ],
    (xs) =>
      withIds(
        naivePivot(
          xs,
          {
            rows: [parity, { key: third, measure: sum, top: 1 }],
            columns: [{ key: overFour, fixed: [true] }],
          },
          sum,
        ),
        ({ key, others }, parentId) => (parentId ? `${parentId}/` : '') + (others ? 'other' : key),
      ),
  ),
  row(
    P.pivotTable,
    [
      {
        rows: [{ key: third, minShare: 0.3 }],
        columns: [{ key: parity, top: 1, showOther: false }],
      },
      summed,
    ],
    (xs) =>
      withIds(
        naivePivot(
          xs,
          {
            rows: [{ key: third, minShare: 0.3 }],
            columns: [{ key: parity, top: 1, showOther: false }],
          },
          sum,
        ),
        ({ key, others }) => (others ? 'other' : `${key}`),
      ),
    { since: '1.5.0' },
  ),
  row(P.nesting, [[parity, third], summed], (xs) => subtotals(xs, [parity, third])),
  row(P.orElse, [nested(P.find, overFour), anything(-1)], (xs) => xs.find(overFour) ?? -1, {
    reads: 5,
  }),
  row(P.required, [nested(P.some, overFour)], (xs) => xs.some(overFour), { reads: 5 }),
  row(P.indexBy, [third], (xs) => new Map(xs.map((x) => [third(x), x]))),
  row(P.indexBy, [parity, String], (xs) => new Map(xs.map((x) => [parity(x), String(x)]))),
  row(
    P.aggregateBy,
    [['a', 'b'], { n: nested(P.counting) }],
    (rows) =>
      [...grouped(rows, ({ a, b }) => `${a}${b}`).values()].map((group) => ({
        ...group[0],
        n: group.length,
      })),
    { from: (xs) => xs.map((x) => ({ a: parity(x), b: third(x) })), since: '1.2.0' },
  ),
  row(
    P.pivoting,
    [parity, third, nested(P.median), { rowOrder: ascending, totals: true }],
    (xs) => {
      const columns = uniqueBy(xs.map(third))
      const lineOf = (group) => ({
        cells: columns.map((column) => quantileAt(0.5)(group.filter((x) => third(x) === column))),
        total: quantileAt(0.5)(group),
      })
      const rows = [...grouped(xs, parity, lineOf)].map(([key, line]) => ({ key, ...line }))
      return { columns, rows: rows.toSorted((a, b) => a.key - b.key), totals: lineOf(xs) }
    },
    { since: '1.2.0' },
  ),
  row(
    P.binning,
    [same, { floor: (x) => x - (x % 4), offset: (edge, step) => edge + 5 * step }, summed],
    (xs) =>
      [0, 4, 8]
        .filter((from) => xs.some((x) => x < from + 4) && xs.some((x) => x >= from))
        .map((from) => ({
          from,
          to: from + 4,
          value: sum(xs.filter((x) => x >= from && x < from + 4)),
        })),
    { from: (xs) => xs.map((x) => x % 12), since: '1.2.0' },
  ),
  ...[{ width: 4 }, { interval: { floor: (x) => x - (x % 4), offset: (edge) => edge + 4 } }].map(
    (bins) =>
      row(
        P.binning,
        [same, { ...bins, from: 4, to: 9 }, summed],
        (xs) => [
          { from: 4, to: 8, value: sum(xs.filter((x) => x >= 4 && x < 8)) },
          { from: 8, to: 12, value: sum(xs.filter((x) => x === 8)) },
        ],
        { since: '1.3.0' },
      ),
  ),

  row(F.partitionMap, [asEither], RA.partitionMap(asEither)),
  row(F.head, [], RA.head, { reads: 1 }),
  row(F.lastOption, [], RA.last),
  row(F.findFirst, [overFour], RA.findFirst(overFour), { reads: 5 }),
  row(F.findFirstMap, [asOption], RA.findFirstMap(asOption), { reads: 5 }),
  row(F.concatAll, [N.MonoidSum], sum),
  row(
    function foldMap(monoid, f) {
      return F.foldMap(monoid)(f)
    },
    [N.MonoidSum, third],
    (xs) => sum(xs.map(third)),
  ),
  row(F.sequenceOption, [], RA.sequence(O.Applicative), {
    from: (xs) => xs.map(O.fromPredicate((x) => x < 9)),
    reads: 6,
  }),
  row(F.sequenceEither, [], RA.sequence(E.Applicative), {
    from: (xs) => xs.map(asEither),
    reads: 5,
  }),
]
