import { checkNoSurplus, checkNotData } from '../core/checks/calls.js'
import { fail } from '../core/checks/fail.js'
import { checkKey } from '../core/checks/functions.js'
import { checkRecord } from '../core/checks/values.js'
import { foldOf } from '../core/fold/downstream.js'
import { andThen, type Downstream, type Fold } from '../core/fold/fold.js'
import { folding } from '../core/fold/folding.js'
import { identity } from '../core/fold/identity.js'
import type { Collector } from '../core/types.js'
import { branching, stepAll } from './internal/branches.js'
import { grouping, type Groups } from './internal/grouping.js'
import { shapeOf } from './internal/record.js'

/** An intersection as the one object that it amounts to. */
export type Flat<T> = { -readonly [Name in keyof T]: T[Name] } & {}

/**
 * SQL's `GROUP BY`: a plain row for each group, with its keys and its aggregates, in first-seen
 * order. A name in both records is an error. No elements give no rows, even without keys. It holds
 * one state a group.
 *
 * @example
 * const orders = [{ region: 'EMEA', amount: 30 }, { region: 'EMEA', amount: 12 }]
 * pipe(orders, aggregateBy({ region: (o) => o.region }, { total: summing((o) => o.amount) }))
 * // => [{ region: 'EMEA', total: 42 }]
 */
export function aggregateBy<T, const K, R>(
  keys: { [Name in keyof K]: (value: NoInfer<T>) => K[Name] },
  aggregates: { [Name in keyof R]: Collector<NoInfer<T>, R[Name]> },
): Collector<T, Flat<K & R>[]>
export function aggregateBy<T, const K, R, W>(
  keys: { [Name in keyof K]: (value: W) => K[Name] } & { [name: string]: (value: W) => unknown },
  aggregates: { [Name in keyof R]: Collector<NoInfer<W>, R[Name]> },
  // A pipe gives T, and rules this overload out. It takes W from an annotated key.
  ..._outsideAPipe: unknown extends T ? [] : [never]
): Collector<T & W, Flat<K & R>[]>
export function aggregateBy<T>(
  keys: Record<PropertyKey, (value: T) => unknown>,
  aggregates: Record<PropertyKey, Collector<T, unknown>>,
): Collector<T, object[]> {
  // An iterable of the user's own class would pass for a record.
  checkNotData('aggregateBy', keys)
  checkNoSurplus('aggregateBy', arguments, 2)
  checkRecord('aggregateBy', 'keys', keys)
  checkRecord('aggregateBy', 'aggregates', aggregates)
  const { keyNames, aggregateNames, fill } = rowShapeOf(keys, aggregates)
  const parts = keyNames.map((name) => keys[name])
  parts.forEach((part, at) => checkKey('aggregateBy', `key ${String(keyNames[at])}`, part))
  const folds = aggregateNames.map((name) =>
    foldOf('aggregateBy', aggregates[name], `aggregate ${String(name)}`),
  )
  return folding('aggregateBy', rowsFold(parts, branching(folds, stepAll(folds), identity), fill))
}

interface RowShape {
  keyNames: PropertyKey[]
  aggregateNames: PropertyKey[]
  /** Makes a row from the keys and then the aggregates. */
  fill: (values: unknown[]) => object
}

function rowShapeOf(keys: object, aggregates: object): RowShape {
  const [keyNames, aggregateNames] = [keys, aggregates].map((record) => shapeOf(record).names)
  const shared = keyNames.find((name) => aggregateNames.includes(name))
  if (shared !== undefined)
    fail('aggregateBy', 'name', 'a name must not be both a key and an aggregate', shared)
  return {
    keyNames,
    aggregateNames,
    fill: shapeOf({ ...keys, ...aggregates }, [...keyNames, ...aggregateNames]).fill,
  }
}

function rowsFold<T>(
  parts: ((value: T) => unknown)[],
  aggregates: Fold<T, object[], unknown[]>,
  fill: (values: unknown[]) => object,
): Fold<T, Groups<unknown>, object[]> {
  // One key is quicker to look up without a tuple around it.
  const isSingle = parts.length === 1
  const key = isSingle ? parts[0] : (value: T) => parts.map((part) => part(value))
  return andThen(grouping('aggregateBy', key, aggregates as Downstream<T, unknown[]>), (groups) =>
    Array.from(groups, ([id, results]) =>
      fill([...(isSingle ? [id] : (id as unknown[])), ...results]),
    ),
  )
}
