import { expectTypeOf } from 'expect-type'
import * as P from 'pipefold'
import { maybes, pairs, rows, wideKey, type Row } from './rows.js'

export const teeingInGenericCode = <K extends string>(m: Record<K, P.Collector<Row, number>>) =>
  P.pipe(rows, P.teeing(m))

const binnedByAny = P.binning((x: Row) => x.b, JSON.parse('[0, 1]'), P.counting())
expectTypeOf(binnedByAny(rows)).toEqualTypeOf<P.Bin<number, number>[]>()

declare const others: { a: string | null; n: number }[]
expectTypeOf(
  P.pipe(
    rows,
    P.innerJoin(
      others,
      (x) => [x.a, x.n],
      (y) => [y.a, y.n],
    ),
    P.toArray(),
  ),
).toEqualTypeOf<[Row, (typeof others)[0]][]>()
P.pipe(
  rows,
  P.leftJoin(
    others,
    (x) => [x.a, x.n],
    (y) => [y.a, y.n],
  ),
)
P.pipe(
  rows,
  P.fullJoin(
    others,
    (x) => [x.a, x.n],
    (y) => [y.a, y.n],
  ),
)
P.pipe(
  rows,
  P.semiJoin(
    others,
    (x) => [x.a, x.n],
    (y) => [y.a, y.n],
  ),
)
P.pipe(
  rows,
  P.antiJoin(
    others,
    (x) => [x.a, x.n],
    (y) => [y.a, y.n],
  ),
)
// prettier-ignore
// @ts-expect-error the columns are swapped
P.pipe(rows, P.innerJoin(others, (x) => [x.a, x.n], (y) => [y.n, y.a]))
