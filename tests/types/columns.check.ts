import { expectTypeOf } from 'expect-type'
import * as P from 'pipefold'
import { maybes, rows, type Row } from './rows.js'

expectTypeOf(
  P.pipe(
    rows,
    P.lagOf((x) => x.a),
  ),
).toEqualTypeOf<Iterable<string | undefined>>()
expectTypeOf(
  P.pipe(
    rows,
    P.leadOf((x) => x.b, 2),
  ),
).toEqualTypeOf<Iterable<number | undefined>>()
expectTypeOf(P.pipe(maybes, P.shareOf())).toEqualTypeOf<Iterable<number | undefined>>()
// @ts-expect-error rows are no numbers
P.pipe(rows, P.shareOf())
expectTypeOf(P.pipe(rows, P.rankOf([(x) => x.n, 'desc'], { ties: 'dense' }))).toEqualTypeOf<
  Iterable<number>
>()

expectTypeOf(
  P.pipe(
    rows,
    P.rolling(
      3,
      P.summing((x) => x.b),
      { center: true },
    ),
  ),
).toEqualTypeOf<Iterable<number>>()
expectTypeOf(
  P.pipe(
    rows,
    P.rolling(
      3,
      P.summing((x) => x.b),
      { minSize: 3 },
    ),
  ),
).toEqualTypeOf<Iterable<number | undefined>>()
declare const options: P.RollingOptions
expectTypeOf(P.pipe(rows, P.rolling(3, P.counting(), options))).toEqualTypeOf<
  Iterable<number | undefined>
>()
