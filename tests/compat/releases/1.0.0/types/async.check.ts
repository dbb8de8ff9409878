import { expectTypeOf } from 'expect-type'
import * as P from 'pipefold'
import * as A from 'pipefold/async'
import { isString, mixed, numbers, rows, wideTest, type Row } from './rows.js'

declare const stream: AsyncIterable<Row>
expectTypeOf(
  P.pipe(
    stream,
    A.through(
      P.filter((x) => x.b),
      P.map((x) => x.a),
      P.chunk(2),
    ),
  ),
).toEqualTypeOf<AsyncIterable<string[]>>()
expectTypeOf(
  P.pipe(
    stream,
    A.collect(
      P.groupingBy(
        (x) => x.a,
        P.summing((x) => x.b),
      ),
    ),
  ),
).toEqualTypeOf<Promise<Map<string, number>>>()
expectTypeOf(
  P.pipe(
    rows,
    A.mapAsync(async (x, index, signal) => (signal.aborted ? index : x.b), { concurrency: 2 }),
  ),
).toEqualTypeOf<AsyncIterable<number>>()
expectTypeOf(
  P.pipe(
    stream,
    A.filterAsync(async (x) => x.b),
    A.filterAsync(wideTest),
  ),
).toEqualTypeOf<AsyncIterable<Row>>()
expectTypeOf(P.pipe(mixed, A.filterAsync(isString))).toEqualTypeOf<AsyncIterable<string>>()
expectTypeOf(
  P.pipe(
    stream,
    A.flatMapAsync(async (x) => [x.a]),
  ),
).toEqualTypeOf<AsyncIterable<string>>()
expectTypeOf(
  P.pipe(
    numbers,
    A.flatMapAsync(() => stream, { ordered: false }),
  ),
).toEqualTypeOf<AsyncIterable<Row>>()
expectTypeOf(P.pipe(stream, A.mergeAsync(numbers, stream))).toEqualTypeOf<
  AsyncIterable<Row | number>
>()

// @ts-expect-error a synchronous operator needs through
P.pipe(stream, P.take(1))
// @ts-expect-error a collector needs collect
P.pipe(stream, P.toArray())
// @ts-expect-error a string is not flattened
A.flatMapAsync(async (x: Row) => x.a)
