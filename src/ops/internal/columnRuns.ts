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
import { operationsOf } from '../../core/sequence/decompose.js'
import { isOperator } from '../../core/sequence/makeOperator.js'
import type { Operation } from '../../core/sequence/operation.js'
import type { Scope } from '../../core/sequence/scope.js'
import { warnOfPairs } from './pairs.js'

export type Row = Record<PropertyKey, unknown>

/** One column of one group. */
export interface ColumnRun {
  /** Takes the row whose copy is the newest of the group's results, and fills in the values that are then known. */
  step(row: Row): void
  end(): void
  /** How many of the newest results have no value yet. */
  missing(): number
}

/** `results` are the copies of the group's rows, oldest first. */
export type StartColumn = (results: Row[], scope: Scope) => ColumnRun

const rowColumn =
  (column: PropertyKey, f: (row: Row) => unknown): StartColumn =>
  (results) => ({
    step: (row) => void (results[results.length - 1][column] = f(row)),
    end() {},
    missing: () => 0,
  })

function collectorColumn(column: PropertyKey, fold: Downstream<Row, unknown>): StartColumn {
  const { init, step, done, finish } = fold
  return (results, scope) => {
    const state = init(scope)
    let missing = 0
    let settled: { value: unknown } | undefined
    function end(): void {
      settled ??= { value: finish(state) }
      for (; missing; missing--) results[results.length - missing][column] = settled.value
    }
    return {
      step(row) {
        missing++
        if (!settled && !done?.(state)) step(row, state)
        if (settled || done?.(state)) end()
      },
      end,
      missing: () => missing,
    }
  }
}

function rejectCount(column: PropertyKey, fault: 'too many' | 'too few'): never {
  throw RangeError(
    EXPLAINS
      ? `derive: the column ${showName(column)} must have one value for each row, but its operator gave ${fault}`
      : `derive: ${fault} values for ${String(column)}`,
  )
}

function operatorColumn(column: PropertyKey, operations: Operation[]): StartColumn {
  // Only an operator with `start` can give a row's value late. For any other, a skipped row is an error at once.
  const mayCatchUp = operations.some(({ start }) => start)
  return (results, scope) => {
    let missing = 0
    const { init, step, done, finish } = chainFold(operations, {
      init: () => results,
      step(value) {
        if (!missing) rejectCount(column, 'too many')
        results[results.length - missing--][column] = value
      },
      finish: identity,
    })
    let chain: ReturnType<typeof init> | undefined
    let hasEnded = false
    function end(): void {
      if (!hasEnded) finish(chain!)
      hasEnded = true
      if (missing) rejectCount(column, 'too few')
    }
    return {
      step(row) {
        missing++
        // An operator such as `prepend` emits when it starts, so the first row must be waiting.
        chain ??= init(scope)
        if (!done!(chain)) step(row, chain)
        if (done!(chain) || (missing && !mayCatchUp)) end()
      },
      end,
      missing: () => missing,
    }
  }
}

/** Checks a column, and tells its kind by the marks that pipefold's steps carry. */
export function columnOf(column: PropertyKey, given: (input: never) => unknown): StartColumn {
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
  if (EXPLAINS) warnOfPairs(column, given)
  const f = given as (input: object) => unknown
  if (carriedFold(f)) return collectorColumn(column, foldOf('derive', f))
  const operations = isOperator(f) && operationsOf([f], [])
  // Within a single run, `memoize` has nothing to remember.
  return operations
    ? operatorColumn(
        column,
        operations.filter(({ shared }) => !shared),
      )
    : rowColumn(column, f)
}
