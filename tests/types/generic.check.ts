// Each function that takes a collector, a record, a list or options, called from generic code. A type
// that inspects its argument cannot be resolved there, and so may refuse a valid call.
import * as P from 'pipefold'
import * as A from 'pipefold/async'
import * as F from 'pipefold/fp-ts'
import type { Row } from './rows.js'

export function withCollector<T, K, R>(
  xs: T[],
  key: (x: T) => K,
  n: (x: T) => number,
  c: P.Collector<T, R>,
) {
  const maps: Map<K, R>[] = [
    P.pipe(xs, P.groupingBy(key, c)),
    P.pipe(xs, P.groupingOver([] as K[], key, c)),
    P.pipe(
      xs,
      P.groupingByEach((x) => [key(x)], c),
    ),
  ]
  const results: R[] = [
    P.pipe(
      xs,
      P.mapping((x) => x, c),
    ),
    P.pipe(xs, P.filtering(n, c)),
    P.pipe(
      xs,
      P.flatMapping((x) => [x], c),
    ),
    P.pipe(
      xs,
      P.collectingAndThen(c, (result) => result),
    ),
    P.pipe(xs, P.partitioningBy(n, c))[0],
    P.pipe(xs, P.minAllBy(n, c)),
    P.pipe(xs, P.maxAllBy(n, c)),
    P.pipe(xs, P.minAll(P.comparing(n), c)),
    P.pipe(xs, P.maxAll(P.comparing(n), c)),
    P.pipe(xs, P.required(c)),
    P.pipe(xs, P.orElse(c, c([]))),
    P.pipe([P.pipe(xs, P.partial(c))], P.combining(c)),
    P.pipe(xs, P.teeing({ c })).c,
    P.pipe(xs, P.teeing([c, P.counting()]))[0],
    P.pipe(xs, P.aggregateBy({ key }, { c }))[0].c,
    P.pipe(xs, P.binning(n, { width: 1 }, c))[0].value,
    P.pipe(xs, P.pivoting(key, key, c)).rows[0].cells[0],
    P.pipe(xs, P.nesting([key], c)).value,
    P.pipe(xs, P.flow(P.take(1), c)),
  ]
  const sequences: Iterable<R>[] = [
    P.pipe(xs, P.rolling(2, c)),
    P.pipe(xs, P.rollingBy(n, 2, c)),
    P.pipe(xs, P.running(c)),
    P.pipe(xs, P.withRunning(c), P.values()),
    P.pipe(xs, P.withGroup(key, c), P.values()),
    P.pipe(xs, P.groupAdjacent(key, c), P.values()),
    P.pipe(xs, P.groupRuns(Object.is, c)),
    P.pipe(xs, P.perGroup(key, P.running(c))),
  ]
  const later: Promise<R> = P.pipe(xs, A.collect(c))
  return [maps, results, sequences, later, F.CollectorApplicative.map(c, String)]
}

export function withRecord<K extends string, M extends Record<string, P.Collector<Row, number>>>(
  rows: Row[],
  byName: Record<K, P.Collector<Row, number>>,
  keys: Record<K, (row: Row) => string>,
  any: M,
) {
  return [
    P.pipe(rows, P.teeing(byName)),
    P.pipe(rows, P.teeing(any)),
    P.teeing(byName),
    P.pipe(rows, P.aggregateBy('a', byName)),
    P.pipe(rows, P.aggregateBy(['a'], any)),
    P.pipe(rows, P.aggregateBy(keys, { n: P.counting() })),
  ]
}

export function withList<T, K extends keyof T, U, Keys extends ((x: T) => string)[]>(
  xs: T[],
  names: K[],
  keys: Keys,
  sortKeys: P.SortKey<T>[],
  others: U[],
  collectors: P.Collector<T, U>[],
  id: (x: T | U) => K,
  ps: readonly number[],
) {
  return [
    P.pipe(xs, P.aggregateBy(names, { n: P.counting() })),
    P.pipe(xs, P.nesting(keys)),
    P.pipe(xs, P.teeing(collectors)),
    P.pipe(xs, P.sortBy(...sortKeys)),
    P.pipe(xs, P.duplicatesBy(...keys), P.uniquesBy(...keys)),
    P.pipe(xs, P.groupingOver(names, id)),
    P.pipe(
      xs,
      P.quantiles(ps, () => 1),
    ),
    P.pipe(
      xs,
      P.binning(() => 1, ps),
    ),
    P.pipe(xs, P.sorted(P.explicitOrder(others)), P.mergeSorted([xs], P.explicitOrder(others))),
    P.pipe(xs, P.concat(others), P.prepend(others)),
    P.pipe(
      xs,
      P.zip(others),
      P.zipLongest(others),
      P.product(others),
      P.zipWith(others, (_, other) => other),
    ),
    P.pipe(xs, P.intersect(others, id), P.except(others, id), P.union(others, id)),
    P.pipe(xs, P.semiJoin(others, id, id), P.antiJoin(others, id, id), P.innerJoin(others, id, id)),
    P.pipe(
      xs,
      P.leftJoin(
        others,
        (x) => [id(x), 1],
        (other) => [id(other), 1],
      ),
    ),
    P.pipe(xs, P.fullJoin(others, id, id)),
    P.pipe(xs, P.sequenceEqual(xs)),
    P.recurrence(xs, (x) => x),
    P.pipe(xs, A.mergeAsync(others), A.through(P.take(1))),
  ]
}

export function withOptions<
  T,
  Chunk extends { partial: boolean },
  Keep extends { keep: 'first' | 'last' },
  Match extends { match: 'any' },
  Rank extends P.RankOptions,
  Variance extends P.VarianceOptions,
  Pivot extends P.PivotOptions<number, number>,
  Bins extends P.Bins<number>,
  Parts extends P.CollectorParts<T, T[]>,
  Concurrency extends A.ConcurrencyOptions,
>(
  xs: T[],
  n: (x: T) => number,
  o: {
    chunk: Chunk
    keep: Keep
    match: Match
    rank: Rank
    variance: Variance
    pivot: Pivot
    bins: Bins
    parts: Parts
    async: Concurrency
  },
) {
  return [
    P.pipe(xs, P.chunk(2, o.chunk)),
    P.pipe(xs, P.distinctBy(n, o.keep)),
    P.pipe(xs, P.groupingWith(Object.is, o.match)),
    P.pipe(xs, P.rankBy(n, o.rank)),
    P.pipe(xs, P.variance(n, o.variance)),
    P.pipe(xs, P.standardDeviation(n, o.variance)),
    P.pipe(xs, P.pivoting(n, n, P.counting(), o.pivot)),
    P.pipe(xs, P.binning(n, o.bins, P.counting())),
    P.pipe(xs, P.collector(o.parts)),
    P.pipe(
      xs,
      A.filterAsync(n, o.async),
      A.flatMapAsync((x) => [x], o.async),
      A.mapAsync((x) => x, o.async),
      A.forEachAsync(String, o.async),
    ),
    P.pipe(xs, A.collect(P.counting(), o.async)),
  ]
}

export function withColumns<
  T extends { a: string },
  K extends keyof T & string,
  R,
  C extends Record<string, P.Column<T>>,
  Options extends P.RollingOptions,
>(
  xs: T[],
  name: K,
  listed: T[K][],
  n: (x: T) => number,
  c: P.Collector<T, R>,
  columns: C,
  options: Options,
) {
  const [row] = P.pipe(xs, P.derive({ n, share: P.shareOf(n), rank: P.rankOf(n) }, { by: name }))
  const numbers: (number | undefined)[] = [row.n]
  return [
    numbers,
    P.pipe(xs, P.derive({ c })),
    P.pipe(xs, P.derive(columns, { by: [name] })),
    P.pipe(xs, P.rolling(2, c, options)),
    P.pipe(xs, P.aggregateFor(listed, name, { c })),
    P.pipe(xs, P.aggregateFor([1], { n }, { c })),
  ]
}

export function withLevels<T, K extends keyof T, R, N extends { children: N[] }>(
  xs: T[],
  names: K[],
  levels: P.PivotLevel<T>[],
  c: P.Collector<T, R>,
  roots: N[],
) {
  const results: R[] = [
    P.pipe(xs, P.pivotTable({ rows: names.map((key) => ({ key, top: 5 })), columns: names }, c))
      .totals.total,
    P.pipe(xs, P.pivotTable({ rows: levels }, c)).rows[0].total,
  ]
  const table: P.PivotTable<R> = P.pipe(xs, P.pivotTable({ rows: levels, columns: names }, c))
  return [
    results,
    table,
    P.pipe(
      roots,
      P.flattenTree((_, depth) => depth < 2),
    ),
  ]
}

export const withNodes = <N extends { id: string; children: N[] }>(roots: N[]): N | undefined =>
  P.pipe(
    roots,
    P.flattenTree<N>(),
    P.find(({ node }) => node.id),
  )?.node

export function daily<T, D extends string, Zone extends string, R>(
  rows: T[],
  text: (row: T) => D,
  instant: (row: T) => Date,
  timeZone: Zone,
  value: P.Collector<T, R>,
): [
  { period: string; value: R }[],
  { period: string; value: R }[],
  Map<string, T[]>,
  Map<string, T[]>,
] {
  return [
    P.pipe(rows, P.timeSeries('day', text, { value })),
    P.pipe(rows, P.timeSeries('day', instant, { value }, { timeZone })),
    P.pipe(rows, P.groupBy(P.periodOf('day', text))),
    P.pipe(rows, P.groupBy(P.periodOf('day', instant, { timeZone }))),
  ]
}

export function monthlyChange<T extends { date: string; amount: number }>(
  rows: T[],
): [{ period: string; total: number }[], Map<string, number>, Iterable<number | undefined>] {
  return [
    P.pipe(
      rows,
      P.timeSeries('month', (row) => row.date, { total: P.summing((row) => row.amount) }),
    ),
    P.pipe(rows, P.countBy(P.periodOf('month', (row) => row.date))),
    P.pipe(
      rows,
      P.changeOf((row) => row.amount),
    ),
  ]
}
export const withGrids = <R, K>(
  table: P.PivotTable<R, K>,
  isLarge: (cell: R) => boolean,
): P.PivotGrid<R, K>[] => [
  P.pipe(table, P.pivotGrid()),
  P.pipe(table, P.pivotGrid({ isRowOpen: (row) => isLarge(row.total) })),
]
