import { namesOf } from '../collectors/internal/containers/record.js'
import { isPropertyName } from '../collectors/internal/groups/columnNames.js'
import { handlerWatch } from '../core/warnings/missingColumns.js'
import { checkNoSurplus, checkNotData } from '../core/arguments/calls.js'
import { fail } from '../core/checks/fail.js'
import { checkSyncFunction } from '../core/checks/functions.js'
import { warnOfUnknownOptions } from '../core/warnings/ignoredOptions.js'
import { checkRecord } from '../core/checks/values.js'
import { EXPLAINS } from '../core/checks/wording.js'
import { put } from '../core/keys/collections.js'
import { zeroOrMore } from '../core/sequence/makeOperator.js'
import { Queue } from '../core/sequence/queue.js'
import type { Operator, Output } from '../core/types.js'
import { watchedCopier } from '../core/warnings/lostGetters.js'
import { columnOf, type ColumnRun, type Row, startRun } from './internal/columnRuns.js'
import type { AnnotatedColumn, Column, Derived, RowOf } from './internal/columnTypes.js'

/** The options of `derive`. */
export interface DeriveOptions<T> {
  /**
   * What to group the rows by: a property name, a list of names or a key function. Each group then has
   * its own run of every column.
   */
  by?: keyof T | readonly (keyof T)[] | ((row: T) => unknown) | undefined
}

interface Group {
  /** The copies of its rows, oldest first. The first `released` of them have gone out. */
  results: Row[]
  released: number
  runs: ColumnRun[]
}

/** Whether the oldest result that a group still holds has all its values. */
const isReady = ({ results, released, runs }: Group): boolean =>
  runs.every((run) => run.missing < results.length - released)

function release(group: Group): Row {
  const { results } = group
  const result = results[group.released++]
  // Released rows are removed in batches, since removing each at once would move all the others.
  if (2 * group.released >= results.length) {
    results.splice(0, group.released)
    group.released = 0
  }
  return result
}

function groupKeyOf(by: unknown, names: unknown[]): (row: Row) => unknown {
  if (typeof by === 'function') {
    checkSyncFunction('derive', 'by', by)
    return by as (row: Row) => unknown
  }
  if (!names.every(isPropertyName))
    fail('derive', 'by', 'by must be a property name, a list of names or a function', by)
  if (names.length > 1) return (row) => names.map((name) => row[name])
  // Without a name, every row has the key 0, and so all are in one group.
  return (row) => names.length && row[names[0]]
}

/** A maker of copies that already have the new columns, so that those keep their order. */
function copier(names: PropertyKey[]): (row: Row) => Row {
  const blanks = Object.fromEntries(names.map((name) => [name, undefined]))
  const mayAssign = !names.some((name) => name in Object.prototype)
  // Assigning is much quicker than spreading, but would call the setter of `__proto__`.
  return (row) =>
    mayAssign && !{}.hasOwnProperty.call(row, '__proto__')
      ? Object.assign({}, row, blanks)
      : { ...row, ...blanks }
}

/**
 * Copies each row, and adds columns to it. The rows stay in source order. A column is one of these:
 *
 * - A function of the row.
 * - An operator that gives exactly one value for each row, such as `running`, `rolling`, `lagOf`,
 *   `leadOf`, `rankOf` or `shareOf`. Too many or too few values are a `RangeError`.
 * - A collector, such as `median`, whose result goes on every row.
 *
 * An operator's values go to the rows by position, so it must not reorder them, as `sortBy` and
 * `perGroup` do. Sort before `derive`, and group with `by`. An operator inside `orElse`, `required`,
 * `mapping` or `filtering` puts a lazy value in every cell, so write `lagOf(f, 1, 0)` for a default.
 *
 * Columns see the input row, and not each other: to build on a column, derive again. A column replaces
 * a property of the same name. Only pipefold's own steps count as operators and collectors, so compose
 * them with pipefold's `flow`. Any other function gets one row. To give `f` all the rows, write
 * `collectingAndThen(toArray(), f)`.
 *
 * The copy has only the row's own properties. To keep a getter of its class, add it as a column, as in
 * `total: (row) => row.total`.
 *
 * A row comes out once its values are known, and the rows before it are out. So functions of the row,
 * `running`, `lagOf` and a `rolling` that is not centred stream in constant memory. A collector,
 * `shareOf` and `rankOf` hold all the rows. With `by`, `leadOf` and a centred `rolling` hold the rows
 * until a group's next row comes.
 *
 * @form `derive({ name: column })` adds columns over all the rows.
 * @form `derive({ name: column }, { by: 'account' })` adds them within each group.
 * @param columns A record with a function, an operator or a collector for each new column.
 * @param options `by` is a property name, a list of names or a key function. Each group then has its
 *   own run of every column.
 * @keywords add column, new column, computed column, calculated field, mutate, assign, with
 *   column, add field, window function
 * @example
 * const sales = [{ shop: 'a', n: 1 }, { shop: 'b', n: 5 }, { shop: 'a', n: 3 }]
 * pipe(sales, derive({ share: shareOf('n'), before: lagOf('n') }, { by: 'shop' }), last())
 * // => { shop: 'a', n: 3, share: 0.75, before: 1 }
 */
export function derive<
  T extends object,
  C extends Record<string, Column<Output<T, _>>>,
  _ = unknown,
>(columns: C, options?: DeriveOptions<Output<T, _>>): Operator<T, Output<Derived<T, C>, _>>
export function derive<T, C, W, const By = never, _ = unknown>(
  columns: C & { [name: string]: AnnotatedColumn<W> },
  options?: {
    by?: (By & PropertyKey) | readonly (By & PropertyKey)[] | ((row: W) => unknown) | undefined
  },
  // For a stored step, where W comes from an annotated callback. In a pipe T is known, and this
  // parameter rules the overload out.
  ..._outsideAPipe: [unknown, Extract<By, PropertyKey>] extends [T, keyof RowOf<W, By>]
    ? []
    : [never]
): Operator<T & RowOf<W, By>, Output<Derived<RowOf<W, By>, C>, _>>
// TypeScript reports only the last overload, so this one is simple.
export function derive<T extends object, _ = unknown>(
  columns: { [name: string]: Column<Output<T, _>> },
  options?: DeriveOptions<Output<T, _>>,
): Operator<T, Record<PropertyKey, unknown>>
export function derive(
  columns: Record<PropertyKey, (input: never) => unknown>,
  options: { by?: unknown } = {},
): Operator<Row, object> {
  checkNotData('derive', columns)
  checkNoSurplus('derive', arguments, 2)
  checkRecord('derive', 'columns', columns)
  const names = namesOf(columns)
  const runners = names.map((name) => columnOf(name, columns[name]))
  checkRecord('derive', 'options', options)
  if (EXPLAINS) warnOfUnknownOptions('derive', options, ['by'])
  const { by = [] } = options
  const byNames = typeof by === 'function' ? [] : [by].flat()
  const keyOf = groupKeyOf(by, byNames)
  const copyOf = EXPLAINS ? watchedCopier(copier(names)) : copier(names)
  const watched = EXPLAINS ? handlerWatch<Row>('derive', by) : undefined

  return zeroOrMore('derive', (emit, emitAll, scope) => {
    const groups = new Map<unknown, Group>()
    /** The group of each row that has not gone out, in source order. */
    const held = new Queue<Group>()
    const openGroup = (results: Row[]): Group => ({
      results,
      released: 0,
      runs: runners.map((runner) => startRun(runner, results, scope)),
    })
    const handlers = {
      step(row: Row) {
        if (typeof row !== 'object' || !row || Array.isArray(row))
          fail('derive', 'element', 'an element must be an object that is not an array', row)
        const key = keyOf(row)
        const group = groups.get(key) ?? put('derive', groups, key, openGroup([]))
        group.results.push(copyOf(row))
        for (let at = 0; at < runners.length; at++) runners[at].step(row, group.runs[at], scope)

        if (!held.size && isReady(group)) return emit(group.results.pop()!)
        held.push(group)
        // Only the group that took the row can have become ready.
        if (held.peek() !== group) return
        while (held.size && isReady(held.peek())) if (emit(release(held.shift()))) return true
      },
      end() {
        for (const { runs } of groups.values()) runs.forEach((run, at) => runners[at].end?.(run))
        emitAll(held.toArray().map((group) => group.results[group.released++]))
      },
    }
    return watched ? watched(handlers) : handlers
  })
}
