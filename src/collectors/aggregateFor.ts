import { checkNoSurplus } from '../core/arguments/calls.js'
import { fail } from '../core/checks/fail.js'
import { EXPLAINS } from '../core/checks/wording.js'
import type { Downstream, Fold } from '../core/fold/fold.js'
import { folding } from '../core/fold/folding.js'
import { identity } from '../core/fold/identity.js'
import { lookUpListed, mapOfListed } from '../core/keys/listed.js'
import type { Collector, Output } from '../core/types.js'
import type { Flat } from './aggregateBy.js'
import { namesOf } from './internal/containers/record.js'
import { aggregatesOf, type AnyKeys, type Columns } from './internal/groups/aggregates.js'
import type { Having } from './internal/groups/columnNames.js'
import { grouper, type Groups } from './internal/groups/grouping.js'
import { keyColumnsOf } from './internal/groups/keyColumns.js'
import type {
  ColumnsByNames,
  ColumnsByRecord,
  ListedByNames,
  ListedByRecord,
  ListedFor,
  Matching,
} from './internal/groups/listedTypes.js'
import { listOf } from './internal/groups/listOf.js'
import { watchFold } from '../core/warnings/missingColumns.js'
import { keysOfRow } from './internal/groups/rows.js'

/**
 * `aggregateBy` with exactly one row for each listed key, in that order, even if no element has it.
 * Elements with other keys are left out, and a key that is listed twice gives one row. It holds one
 * state for each listed key.
 *
 * @form `aggregateFor(regions, 'region', aggregates)` gives a row for each region.
 * @form `aggregateFor(months, { month: (o) => … }, aggregates)` computes the key.
 * @form `aggregateFor(pairs, ['region', 'year'], aggregates)` gives a row for each `[region,
 *   year]`.
 * @param listed The keys to give a row. With several key columns, each is an array with a value for
 *   every column, in order. In a record, JavaScript puts names such as `2025` first, so give those as
 *   a list. It is read once, at the call.
 * @param key The name of the property to group by.
 * @param keys A list of property names, or a record of functions that each give one key column.
 * @param aggregates A record of collectors, one for each further column.
 * @keywords fill gaps, zero fill, include empty groups, complete, reindex, row for every key
 * @example
 * const orders = [{ month: 3, amount: 30 }, { month: 9, amount: 12 }]
 * pipe(orders, aggregateFor([2, 3], 'month', { total: summing('amount') }))
 * // => [{ month: 2, total: 0 }, { month: 3, total: 30 }]
 */
export function aggregateFor<
  T,
  const Key extends keyof T & (string | number),
  const L extends Matching<T[Key]>,
  R,
  _ = unknown,
>(
  listed: Iterable<L>,
  key: Key,
  aggregates: Columns<
    { [Name in keyof R]: Collector<Output<T, _>, R[Name]> },
    Collector<Output<T, _>, unknown>
  >,
): Collector<T, Output<Flat<ColumnsByNames<T, [Key], L> & R>, _>[]>
export function aggregateFor<
  T,
  const Key extends string | number,
  const L extends ListedByNames<W, [Key]>,
  R,
  W,
  _ = unknown,
>(
  listed: Iterable<L>,
  key: Key,
  aggregates: { [Name in keyof R]: Collector<W, R[Name]> } & {
    [name: string]: Collector<W, unknown>
  },
  // The overloads with this parameter are for a stored step, as in `aggregateBy`.
  ..._outsideAPipe: [unknown, Key] extends [T, keyof Having<W, [Key]>] ? [] : [never]
): Collector<T & Having<W, [Key]>, Output<Flat<ColumnsByNames<W, [Key], L> & R>, _>[]>
export function aggregateFor<T, const K, const L extends ListedByRecord<K>, R, _ = unknown>(
  listed: Iterable<L>,
  keys: Columns<
    { [Name in keyof K]: (value: Output<T, _>) => K[Name] },
    (value: Output<T, _>) => K[keyof K]
  >,
  aggregates: Columns<
    { [Name in keyof R]: Collector<Output<T, _>, R[Name]> },
    Collector<Output<T, _>, unknown>
  >,
): Collector<T, Output<Flat<ColumnsByRecord<K, L> & R>, _>[]>
export function aggregateFor<T, const K, const L extends ListedByRecord<K>, R, W, _ = unknown>(
  listed: Iterable<L>,
  keys: { [Name in keyof K]: (value: W) => K[Name] } & { [name: string]: (value: W) => unknown },
  aggregates: Columns<
    { [Name in keyof R]: Collector<Output<W, _>, R[Name]> },
    Collector<Output<W, _>, unknown>
  >,
  ..._outsideAPipe: unknown extends T ? [] : [never]
): Collector<T & W, Output<Flat<ColumnsByRecord<K, L> & R>, _>[]>
export function aggregateFor<
  T,
  const Names extends readonly (keyof T)[],
  const L extends ListedByNames<T, Names>,
  R,
  _ = unknown,
>(
  listed: Iterable<L>,
  keys: Names,
  aggregates: Columns<
    { [Name in keyof R]: Collector<Output<T, _>, R[Name]> },
    Collector<Output<T, _>, unknown>
  >,
): Collector<T, Output<Flat<ColumnsByNames<T, Names, L> & R>, _>[]>
export function aggregateFor<
  T,
  const Names extends readonly PropertyKey[],
  const L extends ListedByNames<W, Names>,
  R,
  W,
  _ = unknown,
>(
  listed: Iterable<L>,
  keys: Names,
  aggregates: { [Name in keyof R]: Collector<W, R[Name]> } & {
    [name: string]: Collector<W, unknown>
  },
  ..._outsideAPipe: [unknown, Names[number]] extends [T, keyof Having<W, Names>] ? [] : [never]
): Collector<
  T & Having<W, Names>,
  Output<Flat<ColumnsByNames<Having<W, Names>, Names, L> & R>, _>[]
>
// TypeScript reports only the last overload, so this one is simple and takes every form of `keys`.
export function aggregateFor<T, const Given, _ = unknown>(
  listed: Iterable<ListedFor<Output<T, _>, Given>>,
  keys: AnyKeys<Output<T, _>, Given>,
  aggregates: { [name: string]: Collector<T, unknown> },
): Collector<T, Record<PropertyKey, unknown>[]>
export function aggregateFor<T>(
  listed: Iterable<unknown>,
  given: unknown,
  aggregates: Record<PropertyKey, Collector<T, unknown>>,
): Collector<T, object[]> {
  checkNoSurplus('aggregateFor', arguments, 3)
  const { names, parts } = keyColumnsOf(given, namesOf(aggregates), 'aggregateFor')
  const { fold, rowOf } = aggregatesOf('aggregateFor', aggregates, names)
  const isSingle = parts.length === 1
  const keys = listOf('aggregateFor', 'listed', listed).map((key) => {
    if (isSingle) return key
    if (!Array.isArray(key) || key.length !== parts.length)
      fail(
        'aggregateFor',
        'listed',
        `with ${parts.length} keys, each listed key must be an array of that length`,
        key,
      )
    // A key is shown as a Map would store it, and a Map turns -0 into 0.
    return key.map((part) => (part === 0 ? 0 : part))
  })
  const places = mapOfListed('aggregateFor', keys, identity)
  const [onlyPart] = parts

  const { stateOf, stepGroup, ...groups } = grouper<T, number, unknown>(
    'aggregateFor',
    fold as unknown as Downstream<T, unknown>,
  )
  // The groups go by the place of their key in the list.
  const rows: Fold<T, Groups<number>, object[]> = {
    ...groups,
    step(value, state) {
      const key = isSingle ? onlyPart(value) : keysOfRow(parts, value)
      const place = lookUpListed(places, key, 'aggregateFor')
      if (place !== undefined) stepGroup(value, stateOf(state, place))
    },
    finish: (state) =>
      Array.from(places, ([key, place]) =>
        rowOf(isSingle ? [key] : [...(key as unknown[])], stateOf(state, place) as object[]),
      ),
  }
  if (EXPLAINS) watchFold('aggregateFor', given, rows)
  return folding('aggregateFor', rows)
}
