import { expectTypeOf } from 'expect-type'
import * as P from 'pipefold'
import {
  isString,
  maybes,
  mixed,
  numbers,
  pairs,
  rows,
  wideKey,
  wideOrder,
  wideTest,
  type Row,
} from './rows.js'
const total = P.summing(wideKey)

// A stored teeing takes its element type from an annotated member.
expectTypeOf(P.teeing({ total: P.summing((x: Row) => x.b), n: P.counting() })).toEqualTypeOf<
  P.Collector<Row, { total: number; n: number }>
>()
expectTypeOf(P.teeing([P.counting(), P.maxBy((x: Row) => x.b)])).toEqualTypeOf<
  P.Collector<Row, [number, Row | undefined]>
>()
