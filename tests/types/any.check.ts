// Each function that takes a collector, a record, a list or options, given an argument of type `any`.
// That fits every overload, so a new overload can change what such a call gives.
import { expectTypeOf } from 'expect-type'
import * as P from 'pipefold'
import * as A from 'pipefold/async'
import { rows, type Row } from './rows.js'

const any = JSON.parse('null')
const b = (x: Row): number => x.b
const count = P.counting<Row>()

// A collector.
export const maps: Map<number, unknown>[] = [
  P.pipe(rows, P.groupingBy(b, any)),
  P.pipe(rows, P.groupingOver([1], b, any)),
  P.pipe(
    rows,
    P.groupingByEach((x) => [x.b], any),
  ),
]
export const results: unknown[] = [
  P.pipe(rows, P.mapping(b, any)),
  P.pipe(rows, P.filtering(b, any)),
  P.pipe(
    rows,
    P.flatMapping((x) => [x.b], any),
  ),
  P.pipe(rows, P.collectingAndThen(any, String)).length,
  P.pipe(rows, P.partitioningBy(b, any))[1],
  P.pipe(rows, P.minAllBy(b, any)),
  P.pipe(rows, P.maxAllBy(b, any)),
  P.pipe(rows, P.minAll(P.comparing(b), any)),
  P.pipe(rows, P.maxAll(P.comparing(b), any)),
  P.pipe(rows, P.required(any)),
  P.pipe(rows, P.orElse(any, 0)),
  P.pipe([P.pipe(rows, P.partial(any))], P.combining(any)),
  P.pipe(rows, P.teeing({ n: any })).n,
  P.pipe(rows, P.binning(b, [0, 1], any))[0].from.toFixed(),
  P.pipe(rows, P.pivoting(b, b, any)).columns[0].toFixed(),
  P.pipe(rows, P.nesting([b], any)).children[0].key.toFixed(),
  P.pipe(rows, A.collect(any)).then(String),
]
export const sequences: Iterable<unknown>[] = [
  P.pipe(rows, P.rolling(2, any)),
  P.pipe(rows, P.rollingBy(b, 2, any)),
  P.pipe(rows, P.running(any)),
  P.pipe(
    rows,
    P.withRunning(any),
    P.map(([x]) => x.b),
  ),
  P.pipe(
    rows,
    P.withGroup(b, any),
    P.map(([x]) => x.b),
  ),
  P.pipe(
    rows,
    P.groupAdjacent(b, any),
    P.map(([key]) => key.toFixed()),
  ),
  P.pipe(rows, P.groupRuns(Object.is, any)),
  P.pipe(rows, P.perGroup(b, any)),
]

// A record.
export const records: object[] = [
  P.pipe(rows, P.teeing(any)),
  P.pipe(rows, P.aggregateBy('a', any)),
  P.pipe(rows, P.aggregateBy(any, { n: count })),
  P.collector(any),
]

// A list.
export const same: Iterable<Row>[] = [
  P.pipe(rows, P.sortBy(any)),
  P.pipe(rows, P.sortBy(...any)),
  P.pipe(rows, P.duplicatesBy(...any), P.uniquesBy(...any)),
  P.pipe(rows, P.sorted(P.explicitOrder(any))),
  P.pipe(rows, P.mergeSorted(any, P.comparing(b))),
  P.pipe(rows, P.intersect(any), P.except(any)),
  P.pipe(rows, P.semiJoin(any, b, Number), P.antiJoin(any, b, Number)),
  P.pipe(rows, P.innerJoin(any, b, Number), P.keys()),
  P.pipe(rows, P.leftJoin(any, b, any), P.keys()),
  P.pipe(rows, P.fullJoin(any, b, Number), P.keys(), P.filterNonNull()),
  P.pipe(rows, P.zip(any), P.keys()),
  P.pipe(rows, P.product(any), P.keys()),
  P.pipe(
    rows,
    P.zipWith(any, (x) => x),
  ),
]
P.pipe(rows, P.concat(any), P.prepend(any), P.union(any), P.zipLongest(any), P.sequenceEqual(any))
P.pipe(rows, A.mergeAsync(any), A.through(any))
P.recurrence(any, any)
P.pipe(rows, P.quantiles(any, b))
expectTypeOf(P.pipe(rows, P.nesting(any, count)).value).toEqualTypeOf<number>()
expectTypeOf([...P.pipe(rows, P.groupingOver(any, b, count)).values()]).toEqualTypeOf<number[]>()

// Options.
expectTypeOf(P.pipe(rows, P.binning(b, any, count))).toEqualTypeOf<P.Bin<number, number>[]>()
expectTypeOf(P.binning(b, any)(rows)).toEqualTypeOf<P.Bin<number, Row[]>[]>()
expectTypeOf(P.pipe(rows, P.chunk(2, any))).toEqualTypeOf<Iterable<Row[]>>()
expectTypeOf(P.pipe(rows, P.distinctBy(b, any))).toEqualTypeOf<Iterable<Row>>()
expectTypeOf(P.pipe(rows, P.groupingWith(Object.is, any))).toEqualTypeOf<Row[][]>()
expectTypeOf(P.pipe(rows, P.rankBy(b, any))).toEqualTypeOf<Iterable<[Row, number]>>()
expectTypeOf(P.pipe(rows, P.variance(b, any))).toEqualTypeOf<number | undefined>()
expectTypeOf(P.pipe(rows, P.standardDeviation(b, any))).toEqualTypeOf<number | undefined>()
expectTypeOf(P.pipe(rows, P.pivoting(b, b, count, any)).rows[0].cells).toEqualTypeOf<number[]>()
expectTypeOf(
  P.pipe(
    rows,
    A.filterAsync(b, any),
    A.flatMapAsync((x) => [x], any),
    A.mapAsync(b, any),
    A.collect(P.toArray(), any),
  ),
).toEqualTypeOf<Promise<number[]>>()
P.pipe(rows, A.forEachAsync(b, any))

// Columns.
const [derived] = P.pipe(
  [any],
  P.derive({ n: (x) => `${x}`, share: P.shareOf((x) => x.b), count: P.counting() }, { by: 'a' }),
)
expectTypeOf([derived.n, derived.share, derived.count] as const).toEqualTypeOf<
  readonly [string, number | undefined, number]
>()
P.pipe(rows, P.derive(any, any))
P.pipe(rows, P.rankOf(any, any))
P.pipe(rows, P.rolling(2, count, any))
P.pipe(rows, P.aggregateFor(any, any, any))
expectTypeOf(P.pipe(rows, P.aggregateFor(any, 'a', { count }))[0].count).toEqualTypeOf<number>()

// Pivots.
expectTypeOf(P.pipe(rows, P.pivotTable(any, count)).rows[0].total).toEqualTypeOf<number>()
P.pipe(rows, P.pivotTable({ rows: any, columns: [any] }, any))
P.pipe([any], P.pivotTable({ rows: ['a'] }), (table) => table.rows, P.flattenTree(any))

const untyped = JSON.parse('{}')
const untypedRows = [untyped]
expectTypeOf(
  P.pipe(untypedRows, P.timeSeries('day', 'date', { total: P.summing('amount') })),
).toEqualTypeOf<{ period: string; total: number }[]>()
expectTypeOf(
  P.pipe(
    untypedRows,
    P.timeSeries('day', (row) => row.date, { n: P.counting() }, { by: 'shop' }),
  ),
).toEqualTypeOf<{ period: string; shop: typeof untyped; n: number }[]>()
expectTypeOf(
  P.pipe([{ at: new Date() }], P.timeSeries(untyped, 'at', { n: P.counting() }, untyped))[0].n,
).toEqualTypeOf<number>()
expectTypeOf(P.pipe(untypedRows, P.countBy(P.periodOf('day', 'date')))).toEqualTypeOf<
  Map<string | undefined, number>
>()
expectTypeOf(
  P.pipe([{ at: new Date() }], P.countBy(P.periodOf('day', 'at', untyped))),
).toEqualTypeOf<Map<string, number>>()
expectTypeOf(P.periods('day', untyped)).toEqualTypeOf<Iterable<string>>()
expectTypeOf(P.pipe(untypedRows, P.growthOf('amount'))).toEqualTypeOf<
  Iterable<number | undefined>
>()
expectTypeOf(P.pipe(any, P.pivotGrid()).rows[0].isTotal).toEqualTypeOf<boolean>()
P.pipe(any, P.pivotGrid({ isRowOpen: (row) => row.id }))
expectTypeOf(P.pipe(rows, P.pivotTable(any, count), P.pivotGrid(any)).rows[0].cells).toEqualTypeOf<
  number[]
>()
