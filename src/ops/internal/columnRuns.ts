// Runs the columns of `derive`. Each group has one run of each column.
import { showName } from '../../core/checks/describe.js'
import { fail } from '../../core/checks/fail.js'
import { checkFunction } from '../../core/checks/functions.js'
import { tagOf } from '../../core/checks/kinds.js'
import { EXPLAINS } from '../../core/checks/wording.js'
import { chainFold } from '../../core/fold/chainFold.js'
import { foldOf } from '../../core/fold/downstream.js'
import type { Downstream } from '../../core/fold/fold.js'
import { carriedFold } from '../../core/fold/folding.js'
import { identity } from '../../core/fold/identity.js'
import { operationsForOneRun } from '../../core/sequence/decompose.js'
import { isOperator } from '../../core/sequence/makeOperator.js'
import type { Operation } from '../../core/sequence/operation.js'
import type { Scope } from '../../core/sequence/scope.js'
import { warnOfLazyCell } from '../../core/warnings/lazyValues.js'
import { warnOfMisplacedValues } from '../../core/warnings/misplacedColumns.js'

export type Row = Record<PropertyKey, unknown>

/** One column of one group. It holds only data, since there may be very many groups. */
export interface ColumnRun {
  /** The copies of the group's rows, oldest first. */
  results: Row[]
  /** How many of the newest results have no value yet. */
  missing: number
  /** The state of the column's collector or operators. */
  state: object | undefined
  hasEnded: boolean
  /** A collector's result, once it has ended. */
  value: unknown
}

/** The functions of one column, which all groups share. */
export interface ColumnRunner {
  /** Makes the state of a new group, if the column needs one before its first row. */
  init?: (scope: Scope) => object
  /** Takes the row whose copy is the newest of the group's results, and fills in the values that are then known. */
  step(row: Row, run: ColumnRun, scope: Scope): void
  end?: (run: ColumnRun) => void
}

export const startRun = ({ init }: ColumnRunner, results: Row[], scope: Scope): ColumnRun => ({
  results,
  missing: 0,
  state: init?.(scope),
  hasEnded: false,
  value: undefined,
})

const rowColumn = (column: PropertyKey, f: (row: Row) => unknown): ColumnRunner => ({
  step: (row, { results }) => void (results[results.length - 1][column] = f(row)),
})

function collectorColumn(column: PropertyKey, fold: Downstream<Row, unknown>): ColumnRunner {
  const { init, step, done, finish } = fold
  function end(run: ColumnRun): void {
    if (!run.hasEnded) {
      run.value = finish(run.state!)
      if (EXPLAINS) warnOfLazyCell(column, run.value)
    }
    run.hasEnded = true
    const { results, value } = run
    for (; run.missing; run.missing--) results[results.length - run.missing][column] = value
  }
  return {
    init,
    step(row, run) {
      const state = run.state!
      run.missing++
      if (!run.hasEnded && !done?.(state)) step(row, state)
      if (run.hasEnded || done?.(state)) end(run)
    },
    end,
  }
}

function rejectCount(column: PropertyKey, fault: 'too many' | 'too few'): never {
  throw RangeError(
    EXPLAINS
      ? `derive: the column ${showName(column)} must have one value for each row, but its operator gave ${fault}`
      : `derive: ${fault} values for ${String(column)}`,
  )
}

function operatorColumn(column: PropertyKey, operations: Operation[]): ColumnRunner {
  // Only an operator with `start` can give a row's value late. For any other, a skipped row is an error at once.
  const mayCatchUp = operations.some(({ start }) => start)
  /** Hands a run to the `init` below, which `chainFold` calls with the scope alone. */
  const starting: ColumnRun[] = []
  const { init, step, done, finish } = chainFold(operations, {
    init: () => starting.pop()!,
    step(value, state) {
      const run = state as ColumnRun
      if (!run.missing) rejectCount(column, 'too many')
      run.results[run.results.length - run.missing--][column] = value
    },
    finish: identity,
  }) as unknown as Downstream<Row, unknown>
  function end(run: ColumnRun): void {
    if (!run.hasEnded) finish(run.state!)
    run.hasEnded = true
    if (run.missing) rejectCount(column, 'too few')
  }
  return {
    step(row, run, scope) {
      run.missing++
      // An operator such as `prepend` emits when it starts, so the first row must be waiting.
      if (!run.state) {
        starting.push(run)
        run.state = init(scope)
      }
      if (!done!(run.state)) step(row, run.state)
      if (done!(run.state) || (run.missing && !mayCatchUp)) end(run)
    },
    end,
  }
}

/** Checks a column, and tells its kind by the marks that pipefold's steps carry. */
export function columnOf(column: PropertyKey, given: (input: never) => unknown): ColumnRunner {
  const label = `column ${String(column)}`
  checkFunction('derive', label, given)
  if (tagOf(given).endsWith('GeneratorFunction'))
    fail(
      'derive',
      label,
      `${label} must not be a generator function`,
      given,
      'write it with operator',
    )
  const f = given as (input: object) => unknown
  if (carriedFold(f)) return collectorColumn(column, foldOf('derive', f))
  const operations = isOperator(f) && operationsForOneRun([f])
  if (EXPLAINS && operations) warnOfMisplacedValues(column, given, operations)
  return operations ? operatorColumn(column, operations) : rowColumn(column, f)
}
