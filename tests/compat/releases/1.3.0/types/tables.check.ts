import { expectTypeOf } from 'expect-type'
import * as P from 'pipefold'
import { maybes, rows, type Row } from './rows.js'

expectTypeOf(P.pipe(maybes, P.teeing([P.median(), P.quantile(0.1)]))).toEqualTypeOf<
  [number | undefined, number | undefined]
>()
expectTypeOf(
  P.pipe(
    rows,
    P.quantiles([0, 1], (x) => x.n),
  ),
).toEqualTypeOf<[number | undefined, number | undefined]>()
// @ts-expect-error rows are no numbers
P.pipe(rows, P.median())

expectTypeOf(
  P.pipe(
    rows,
    P.teeing([P.variance((x) => x.n), P.standardDeviation((x) => x.b, { population: true })]),
  ),
).toEqualTypeOf<[number | undefined, number | undefined]>()
expectTypeOf(P.pipe(maybes, P.variance())).toEqualTypeOf<number | undefined>()

expectTypeOf(
  P.pipe(
    rows,
    P.weightedAveraging(
      (x) => x.n,
      (x) => x.b,
    ),
  ),
).toEqualTypeOf<number | undefined>()

expectTypeOf(
  P.pipe(rows, P.teeing([P.minOf((x) => x.n), P.maxOf((x) => x.a), P.extent((x) => x.at)])),
).toEqualTypeOf<[number | undefined, string | undefined, [Date, Date] | undefined]>()
expectTypeOf(P.pipe(maybes, P.extent())).toEqualTypeOf<[number, number] | undefined>()

expectTypeOf(
  P.pipe(
    rows,
    P.teeing([P.mode((x) => x.n), P.countingDistinct((x) => x.a), P.countingDistinct()]),
  ),
).toEqualTypeOf<[number | undefined, number, number]>()

expectTypeOf(
  P.pipe(
    rows,
    P.aggregateBy(
      { a: (x) => x.a, pair: (x) => [x.b, x.n] },
      { n: P.counting(), mid: P.median((x) => x.b), top: P.maxBy((x) => x.b) },
    ),
  ),
).toEqualTypeOf<
  {
    a: string
    pair: readonly [number, number | null]
    n: number
    mid: number | undefined
    top: Row | undefined
  }[]
>()
expectTypeOf(
  P.pipe(
    rows,
    P.aggregateBy({ a: (x) => x.a }, { total: P.summing((x) => x.b) }),
    P.sortBy([(x) => x.total, 'desc']),
  ),
).toEqualTypeOf<Iterable<{ a: string; total: number }>>()
expectTypeOf(P.aggregateBy({ a: (x: Row) => x.a }, { total: P.summing((x) => x.b) })).toEqualTypeOf<
  P.Collector<Row, { a: string; total: number }[]>
>()

expectTypeOf(
  P.pipe(
    rows,
    P.groupingOver(['x', 'y'], (x) => x.a, P.counting()),
  ),
).toEqualTypeOf<Map<string, number>>()
expectTypeOf(
  P.pipe(
    rows,
    P.groupingOver([0], (x) => x.n),
  ),
).toEqualTypeOf<Map<number | null, Row[]>>()
expectTypeOf(
  P.pipe(
    rows,
    P.groupingByEach(
      (x) => x.a.split(','),
      P.summing((x) => x.b),
    ),
  ),
).toEqualTypeOf<Map<string, number>>()

expectTypeOf(
  P.pipe(
    rows,
    P.binning((x) => x.n, { width: 5 }, P.counting()),
  ),
).toEqualTypeOf<P.Bin<number, number>[]>()
expectTypeOf(
  P.pipe(
    rows,
    P.binning((x) => x.at, [new Date(0), new Date(9)]),
  ),
).toEqualTypeOf<P.Bin<Date, Row[]>[]>()
expectTypeOf(
  P.pipe(
    rows,
    P.binning(
      (x) => x.b,
      P.range(9),
      P.maxOf((x) => x.a),
    ),
  ),
).toEqualTypeOf<P.Bin<number, string | undefined>[]>()

expectTypeOf(
  P.pipe(
    rows,
    P.pivoting(
      (x) => x.a,
      (x) => x.b,
      P.summing((x) => x.n),
      { columnOrder: (a, b) => a - b },
    ),
  ),
).toEqualTypeOf<P.Pivot<string, number, number>>()
expectTypeOf(
  P.pipe(
    rows,
    P.pivoting(
      (x) => x.a,
      (x) => x.at,
    ),
  ),
).toEqualTypeOf<P.Pivot<string, Date, Row[]>>()
expectTypeOf(
  P.pipe(
    rows,
    P.pivoting(
      (x) => x.a,
      (x) => x.b,
      P.first(),
      { columnOrder: P.naturalOrder },
    ),
  ),
).toEqualTypeOf<P.Pivot<string, number, Row | undefined>>()
expectTypeOf(
  P.pipe(
    rows,
    P.pivoting(
      (x) => x.a,
      (x) => x.b,
      undefined,
      { columnOrder: P.reversed() },
    ),
  ),
).toEqualTypeOf<P.Pivot<string, number, Row[]>>()

expectTypeOf(P.pipe(rows, P.nesting([(x) => x.a, (x) => x.b], P.counting()))).toEqualTypeOf<{
  value: number
  children: {
    key: string
    value: number
    children: { key: number; value: number; children: [] }[]
  }[]
}>()
declare const chosen: ('a' | 'b')[]
expectTypeOf(
  P.pipe(
    rows,
    P.nesting(
      chosen.map((name) => (x: Row) => x[name]),
      P.summing((x) => x.b),
    ),
  ),
).toEqualTypeOf<{ value: number; children: P.NestedGroup<string | number, number>[] }>()
expectTypeOf(P.pipe(rows, P.nesting([]))).toEqualTypeOf<{ value: Row[]; children: [] }>()
export const uniform: P.NestedGroup<unknown, number>[] = P.pipe(
  rows,
  P.nesting([(x) => x.a], P.counting()),
).children

expectTypeOf(
  P.pipe(
    rows,
    P.sortBy(
      [(x) => x.a, new Intl.Collator().compare],
      (x) => x.b,
      [(x) => x.n, (a, b) => a - b],
      [(x) => x.at, 'desc'],
    ),
  ),
).toEqualTypeOf<Iterable<Row>>()
expectTypeOf(
  P.pipe(
    rows,
    P.sortBy([(x) => x, P.comparing((x: Row) => x.b)], [(x) => x.a, P.explicitOrder(['a'])]),
  ),
).toEqualTypeOf<Iterable<Row>>()
expectTypeOf(P.sortBy([(x: Row) => x.a, new Intl.Collator().compare])).toEqualTypeOf<
  P.Operator<Row, Row>
>()
// prettier-ignore
// @ts-expect-error the comparator is for another type
P.pipe(rows, P.sortBy([(x) => x.b, new Intl.Collator().compare]))

expectTypeOf(P.pipe(rows, P.running(P.summing((x) => x.b)))).toEqualTypeOf<Iterable<number>>()
expectTypeOf(P.pipe(rows, P.running(P.teeing([P.last(), P.counting()])))).toEqualTypeOf<
  Iterable<[Row | undefined, number]>
>()

expectTypeOf(P.pipe(rows, P.rankBy([(x) => x.n, 'desc'], { ties: 'dense' }))).toEqualTypeOf<
  Iterable<[Row, number]>
>()
expectTypeOf(P.pipe(rows, P.rankBy([(x) => x.a, (a, b) => a.length - b.length]))).toEqualTypeOf<
  Iterable<[Row, number]>
>()
expectTypeOf(
  P.pipe(
    rows,
    P.rankBy((x) => x.a),
  ),
).toEqualTypeOf<Iterable<[Row, number]>>()

expectTypeOf(P.pipe(rows, P.lag())).toEqualTypeOf<Iterable<[Row, Row | undefined]>>()
expectTypeOf(P.pipe(rows, P.lead(2))).toEqualTypeOf<Iterable<[Row, Row | undefined]>>()

expectTypeOf(
  P.pipe(
    rows,
    P.perGroup((x) => x.a, P.take(3)),
  ),
).toEqualTypeOf<Iterable<Row>>()
expectTypeOf(
  P.pipe(
    rows,
    P.perGroup(
      (x) => x.a,
      P.flow(
        P.sortBy((x) => x.b),
        P.lag(),
      ),
    ),
  ),
).toEqualTypeOf<Iterable<[Row, Row | undefined]>>()
expectTypeOf(
  P.pipe(
    rows,
    P.perGroup(
      (x) => x.a,
      P.topKBy(3, (x) => x.b),
    ),
  ),
).toEqualTypeOf<Iterable<Row>>()
expectTypeOf(
  P.pipe(
    rows,
    P.perGroup((x) => x.a, P.running(P.summing((x) => x.b))),
  ),
).toEqualTypeOf<Iterable<number>>()

declare const sortKeys: P.OrderedKey<Row, string>[]
expectTypeOf(P.pipe(rows, P.sortBy(...sortKeys))).toEqualTypeOf<Iterable<Row>>()
expectTypeOf(
  P.pipe(rows, P.sortBy([(x) => x.a || null, new Intl.Collator().compare])),
).toEqualTypeOf<Iterable<Row>>()
