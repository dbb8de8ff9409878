import type { Operation, Stage, Start } from './operation.js'
import { junctionOf } from './makeOperator.js'
import { type Link, Sequence } from './sequence.js'

/** The members through which a lazy value shows itself to other builds and releases of pipefold. */
interface Foreign {
  $source?: Iterable<unknown>
  $stage?: Stage<unknown, unknown>
  $start?: Start<unknown, unknown>
  $shared?: boolean
}

function foreignLink(value: unknown): Link | undefined {
  const { $source, $stage, $start, $shared = false } = Object(value) as Foreign
  const operation: Operation | undefined = $stage
    ? { stage: $stage }
    : $start && { ...junctionOf($start), shared: $shared }
  return $source && operation && { source: $source, operation }
}

/**
 * Takes a composition of operators apart by applying it to `probe`, which stands in for the source.
 * Gives `undefined` if some step is not one of our operators.
 */
export function operationsOf(
  operators: readonly ((source: never) => unknown)[],
  probe: Iterable<never>,
): Operation[] | undefined {
  const operations: Operation[] = []
  let value = operators.reduce<unknown>((source, operator) => operator(source as never), probe)
  while (value !== probe) {
    const link = value instanceof Sequence ? value.link() : foreignLink(value)
    if (!link) return undefined
    operations.push(link.operation)
    value = link.source
  }
  return operations.reverse()
}

/** The operations of `operators` for use within one run, where `memoize` has nothing to remember. */
export const operationsForOneRun = (
  operators: readonly ((source: never) => unknown)[],
): Operation[] | undefined => operationsOf(operators, [])?.filter(({ shared }) => !shared)
