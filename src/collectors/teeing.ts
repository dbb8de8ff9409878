import { checkNoSurplus } from '../core/arguments/calls.js'
import { checkRecord } from '../core/checks/values.js'
import { EXPLAINS } from '../core/checks/wording.js'
import { foldOf } from '../core/fold/downstream.js'
import { folding } from '../core/fold/folding.js'
import { identity } from '../core/fold/identity.js'
import type { Collector } from '../core/types.js'
import { branching, stepAll } from './internal/folds/branches.js'
import { namesOf, recordMaker } from './internal/containers/record.js'

/**
 * Always resolves to `unknown`. The last branch is never taken: it lets a stored `teeing` infer its
 * element type `W` from an annotated member.
 */
type Annotated<W> = [W] extends [unknown]
  ? unknown
  : { [name: string]: Collector<W, unknown> } | Collector<W, unknown>[]

/**
 * Runs a record or tuple of collectors in one pass, and gives a record or tuple of their results.
 * A collector that is done gets no more elements, and the pass stops once all are done.
 *
 * @form `teeing({ a: first(), b: last() })` gives a record of results.
 * @form `teeing([first(), last()])` gives a tuple of results.
 * @param collectors A record or a tuple of collectors.
 * @keywords several aggregates, multiple aggregates at once, one pass, combine collectors,
 *   multiple results
 * @example
 * pipe([3, 1, 2], teeing({ low: min(), total: summing() })) // => { low: 1, total: 6 }
 * pipe([3, 1, 2], teeing([first(), last()])) // => [3, 2]
 */
export function teeing<T, R extends object | [], _ = unknown>(collectors: {
  [K in keyof R]: Collector<T, R[K]>
}): Collector<T, R>
// `_` is unused in both overloads. It stays for calls that list all their type arguments.
export function teeing<T, R extends object | [], W, _ = unknown>(
  collectors: { [K in keyof R]: Collector<W, R[K]> } & Annotated<W>,
  // For a stored step. In a pipe T is known, and this parameter rules the overload out.
  ..._outsideAPipe: unknown extends T ? [] : [never]
): Collector<T & W, R>
export function teeing<T>(given: object): Collector<T, object> {
  const collectors = given as Record<PropertyKey, Collector<T, unknown>>
  const isTuple = Array.isArray(collectors)
  if (!isTuple) checkRecord('teeing', 'collectors', collectors, 'if not an array')
  checkNoSurplus('teeing', arguments, 1, 'to go on from the results, use collectingAndThen')
  const names = isTuple ? [...collectors.keys()] : namesOf(collectors)
  const fill = isTuple ? identity : recordMaker(names)
  const folds = names.map((key) =>
    foldOf('teeing', collectors[key], EXPLAINS ? `collector ${String(key)}` : ''),
  )
  return folding('teeing', branching<T, object>(folds, stepAll(folds), fill))
}
