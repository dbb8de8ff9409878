// What `aggregateBy` and `aggregateFor` share.
import { checkRecord } from '../../../core/checks/values.js'
import { foldOf } from '../../../core/fold/downstream.js'
import type { Fold } from '../../../core/fold/fold.js'
import { identity } from '../../../core/fold/identity.js'
import type { Collector } from '../../../core/types.js'
import { namesOf, recordMaker } from '../containers/record.js'
import { branching, stepAll } from '../folds/branches.js'
import { wayToRecord } from './columnNames.js'

/**
 * The record `M`. A function or an array would be accepted as a record, so the first case rules
 * them out. The second case is there only to give the members a contextual type on older versions
 * of TypeScript.
 */
export type Columns<M, Member> =
  | (M & { [Symbol.hasInstance]?: never; [Symbol.iterator]?: never })
  | (M & { [name: string]: Member })

type KeyName<T> = unknown extends T ? PropertyKey : keyof T

/**
 * Every form of `keys`. If what was `Given` is a list, it is only the list, so that an error shows
 * the misspelt name. The last branch is never taken, and is there so that `Given` is inferred.
 */
export type AnyKeys<T, Given> = [Given] extends [readonly unknown[]]
  ? readonly KeyName<T>[]
  : [Given] extends [unknown]
    ? | Exclude<KeyName<T>, symbol>
      | readonly KeyName<T>[]
      | { [name: string]: (value: T) => unknown }
    : Given

interface Aggregates<T> {
  /** The fold of one group, with a state for each aggregate. */
  fold: Fold<T, object[], unknown>
  /** Makes a group's row. It adds the results to the array of keys. */
  rowOf(keys: unknown[], states: object[]): object
}

export function aggregatesOf<T>(
  name: string,
  aggregates: Record<PropertyKey, Collector<T, unknown>>,
  keyNames: PropertyKey[],
): Aggregates<T> {
  const hint = wayToRecord(aggregates, "{ total: summing('amount') }")
  checkRecord(name, 'aggregates', aggregates, undefined, hint)
  const names = namesOf(aggregates)
  const folds = names.map((column) =>
    foldOf(name, aggregates[column], `aggregate ${String(column)}`),
  )
  const makeRow = recordMaker([...keyNames, ...names])
  return {
    fold: branching(folds, stepAll(folds), identity),
    rowOf(values, states) {
      for (let at = 0; at < folds.length; at++)
        values[keyNames.length + at] = folds[at].finish(states[at])
      return makeRow(values)
    },
  }
}
