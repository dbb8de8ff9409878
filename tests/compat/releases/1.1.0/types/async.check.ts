import { expectTypeOf } from 'expect-type'
import * as P from 'pipefold'
import * as A from 'pipefold/async'
import { isString, mixed, numbers, rows, wideTest, type Row } from './rows.js'

declare const web: ReadableStream<Row>
declare const bare: Pick<ReadableStream<Row>, 'getReader'>
expectTypeOf(P.pipe(web, A.collect(P.toArray()))).toEqualTypeOf<Promise<Row[]>>()
expectTypeOf(P.pipe(bare, A.collect(P.toArray()))).toEqualTypeOf<Promise<Row[]>>()
expectTypeOf(P.pipe(bare, A.through(P.map((x) => x.a)))).toEqualTypeOf<AsyncIterable<string>>()
expectTypeOf(
  P.pipe(
    bare,
    A.mapAsync((x) => x.n),
    A.filterAsync(Boolean),
    A.flatMapAsync(() => bare),
    A.mergeAsync(bare),
  ),
).toEqualTypeOf<AsyncIterable<Row>>()

// The released types stay as they were, so a program may still implement or store them.
export const own: A.AsyncOperator<Row, Row> = async function* (source) {
  yield* source
}
export const stored: A.AsyncOperator<Row, string> = A.mapAsync((x) => x.a)

expectTypeOf(
  P.pipe(
    bare,
    A.forEachAsync(async (x) => x.a, { concurrency: 2 }),
  ),
).toEqualTypeOf<Promise<void>>()

declare const gappy: ReadableStream<Row | undefined> & AsyncIterable<Row | undefined>
expectTypeOf(P.pipe(gappy, A.collect(P.toArray()))).toEqualTypeOf<Promise<(Row | undefined)[]>>()
expectTypeOf(P.pipe(rows, A.mergeAsync(gappy))).toEqualTypeOf<AsyncIterable<Row | undefined>>()
expectTypeOf(
  P.pipe(
    rows,
    A.flatMapAsync(async () => web),
  ),
).toEqualTypeOf<AsyncIterable<Row>>()
