import { checkNoSurplus, checkNotData } from '../core/arguments/calls.js'
import { tagOf } from '../core/checks/kinds.js'
import { EXPLAINS } from '../core/checks/wording.js'
import { folding } from '../core/fold/folding.js'
import type { Collector, Output } from '../core/types.js'
import { namesOf } from './internal/containers/record.js'
import { aggregatesOf, type AnyKeys, type Columns } from './internal/groups/aggregates.js'
import type { Having, Picked } from './internal/groups/columnNames.js'
import { keyColumnsOf } from './internal/groups/keyColumns.js'
import { watchFold } from '../core/warnings/missingColumns.js'
import { rowsFold } from './internal/groups/rows.js'

/** Merges an intersection into one object type, so that hovers are readable. */
export type Flat<T> = { -readonly [Name in keyof T]: T[Name] } & {}

/**
 * SQL's `GROUP BY`: a plain row for each group, with its keys and its aggregates, in first-seen
 * order. `keys` is a property name, a list of names, or a record of functions. If the names are
 * chosen at run time, their columns are optional in the type. A name among both keys and aggregates
 * is an error. No elements give no rows, even without keys. It holds one state for each group.
 *
 * @form `aggregateBy('region', aggregates)` groups by one property.
 * @form `aggregateBy(['region', 'year'], aggregates)` groups by several.
 * @form `aggregateBy({ month: (o) => … }, aggregates)` groups by computed keys.
 * @param key The name of the property to group by.
 * @param keys A list of property names, or a record of functions that each give one key column.
 * @param aggregates A record of collectors, one for each further column.
 * @keywords aggregate, group by, summarize, summarise, summary table, total by category, sum by
 *   group, average per group, group and sum, group by multiple columns
 * @example
 * const orders = [{ region: 'EMEA', amount: 30 }, { region: 'EMEA', amount: 12 }]
 * pipe(orders, aggregateBy('region', { total: summing('amount') }))
 * // => [{ region: 'EMEA', total: 42 }]
 * pipe(orders, aggregateBy({ large: (o) => o.amount > 20 }, { count: counting() }))
 * // => [{ large: true, count: 1 }, { large: false, count: 1 }]
 */
export function aggregateBy<T, const Key extends keyof T & (string | number), R, _ = unknown>(
  key: Key,
  aggregates: Columns<
    { [Name in keyof R]: Collector<Output<T, _>, R[Name]> },
    Collector<Output<T, _>, unknown>
  >,
): Collector<T, Output<Flat<Picked<T, [Key]> & R>, _>[]>
export function aggregateBy<T, const Key extends string | number, R, W, _ = unknown>(
  key: Key,
  aggregates: { [Name in keyof R]: Collector<W, R[Name]> } & {
    [name: string]: Collector<W, unknown>
  },
  // For a stored step, as in the overload for a list of names.
  ..._outsideAPipe: [unknown, Key] extends [T, keyof Having<W, [Key]>] ? [] : [never]
): Collector<T & Having<W, [Key]>, Output<Flat<Picked<Having<W, [Key]>, [Key]> & R>, _>[]>
export function aggregateBy<T, const K, R, _ = unknown>(
  keys: Columns<
    { [Name in keyof K]: (value: Output<T, _>) => K[Name] },
    (value: Output<T, _>) => K[keyof K]
  >,
  aggregates: Columns<
    { [Name in keyof R]: Collector<Output<T, _>, R[Name]> },
    Collector<Output<T, _>, unknown>
  >,
): Collector<T, Output<Flat<K & R>, _>[]>
export function aggregateBy<T, const K, R, W, _ = unknown>(
  keys: { [Name in keyof K]: (value: W) => K[Name] } & { [name: string]: (value: W) => unknown },
  aggregates: Columns<
    { [Name in keyof R]: Collector<Output<W, _>, R[Name]> },
    Collector<Output<W, _>, unknown>
  >,
  // For a stored step, where W comes from an annotated key. In a pipe T is known, and this
  // parameter rules the overload out.
  ..._outsideAPipe: unknown extends T ? [] : [never]
): Collector<T & W, Output<Flat<K & R>, _>[]>
export function aggregateBy<T, const Names extends readonly (keyof T)[], R, _ = unknown>(
  keys: Names,
  aggregates: Columns<
    { [Name in keyof R]: Collector<Output<T, _>, R[Name]> },
    Collector<Output<T, _>, unknown>
  >,
): Collector<T, Output<Flat<Picked<T, Names> & R>, _>[]>
export function aggregateBy<T, const Names extends readonly PropertyKey[], R, W, _ = unknown>(
  keys: Names,
  aggregates: { [Name in keyof R]: Collector<W, R[Name]> } & {
    [name: string]: Collector<W, unknown>
  },
  // For a stored step, where W comes from an annotated aggregate. The names can be checked only
  // once W is known.
  ..._outsideAPipe: [unknown, Names[number]] extends [T, keyof Having<W, Names>] ? [] : [never]
): Collector<T & Having<W, Names>, Output<Flat<Picked<Having<W, Names>, Names> & R>, _>[]>
// TypeScript reports only the last overload, so this one is simple and takes every form of `keys`.
export function aggregateBy<T, const Given, _ = unknown>(
  keys: AnyKeys<Output<T, _>, Given>,
  aggregates: { [name: string]: Collector<T, unknown> },
): Collector<T, Record<PropertyKey, unknown>[]>
export function aggregateBy<T>(
  given: unknown,
  aggregates: Record<PropertyKey, Collector<T, unknown>>,
): Collector<T, object[]> {
  // In the mistake `aggregateBy(data, keys, aggregates)`, data of strings looks like a list of
  // names. The third argument gives it away.
  if (tagOf(arguments[2]) === 'Object') checkNotData('aggregateBy', given)
  const { names, parts } = keyColumnsOf(given, namesOf(aggregates))
  checkNoSurplus('aggregateBy', arguments, 2)
  const { fold, rowOf } = aggregatesOf('aggregateBy', aggregates, names)
  const rows = rowsFold(parts, fold, rowOf)
  if (EXPLAINS) watchFold('aggregateBy', given, rows)
  return folding('aggregateBy', rows)
}
