import { flow, pipe } from 'fp-ts/lib/function.js'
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

// @ts-expect-error a lone collector is no record
P.pipe(rows, P.teeing(P.counting()))
// @ts-expect-error nor is it outside a pipe
P.teeing(P.counting<Row>())
