import { checkCall } from '../core/arguments/calls.js'
import { tagOf } from '../core/checks/kinds.js'
import { fail, message } from '../core/checks/fail.js'
import { foldOf } from '../core/fold/downstream.js'
import type { Downstream, Layout } from '../core/fold/fold.js'
import { folding } from '../core/fold/folding.js'
import type { Collector } from '../core/types.js'

/** A shard's state on its way to a result `R`. It is opaque, and is not a storage format. */
export interface PartialState<R> {
  /** Exists only in the type, to tie the state to its collector. */
  readonly 'pipefold partial state': R
}

// A state is sent inside a Map. A Map survives `structuredClone` but not JSON, so a state that went
// through JSON is recognised and refused.
const KEY = 'pipefold partial state'

const compiledPartsOf = ({ isCompiled, nested = [] }: Layout): string =>
  isCompiled ? 'compiled' : `(${nested.map(compiledPartsOf)})`

/** The state's key in that Map. It says which parts compiled code has laid out in its own way. */
function keyOf(fold: Layout): string {
  const parts = compiledPartsOf(fold)
  return parts.includes('compiled') ? `${KEY} ${parts}` : KEY
}

/* @__NO_SIDE_EFFECTS__ */
function wayToState(envelope: unknown): string | undefined {
  const [key] = tagOf(envelope) === 'Map' ? (envelope as Map<unknown, object>).keys() : []
  return typeof key === 'string' && key.startsWith(KEY)
    ? 'the compiler has changed the collector on one side only: build partial and combining both with it, or both without'
    : undefined
}

function combinable<T, R>(name: string, collector: Collector<T, R>): Downstream<T, R> {
  const fold = foldOf(name, collector)
  if (!fold.combine)
    throw TypeError(
      message(name, 'no combine', 'the collector, or one nested in it, has no combine'),
    )
  return fold
}

/**
 * Runs a collector over one shard and gives its state, for `combining`. The state survives
 * `structuredClone` if the elements do. It is meant for threads that run the same version of
 * pipefold, and is not a storage format. A collector without `combine` is a `TypeError`.
 *
 * @keywords shard, worker, parallel, partial result, threads
 * @example
 * const mean = averaging()
 * pipe([[1, 2], [6]], map((shard) => partial(mean)(shard)), combining(mean)) // => 3
 */
export function partial<T, R>(collector: Collector<T, R>): Collector<T, PartialState<R>> {
  checkCall('partial', arguments, 1)
  const fold = combinable('partial', collector)
  const key = keyOf(fold)
  return folding('partial', {
    ...fold,
    init: () => fold.init(),
    snapshot: undefined,
    finish: (state) => new Map([[key, state]]) as unknown as PartialState<R>,
  })
}

/**
 * Collects the states that `partial` gave for the same collector, in shard order, into its result.
 * The states are not changed, so they can be combined again.
 *
 * @keywords merge shards, combine partial results, merge workers, map reduce
 * @example
 * const tally = countBy((word: string) => word)
 * const states = [partial(tally)(['a', 'b']), partial(tally)(['a'])]
 * pipe(structuredClone(states), combining(tally)) // => new Map([['a', 2], ['b', 1]])
 */
export function combining<T, R>(collector: Collector<T, R>): Collector<PartialState<R>, R> {
  checkCall('combining', arguments, 1)
  const fold = combinable('combining', collector)
  const key = keyOf(fold)
  return folding('combining', {
    ...fold,
    step(envelope: unknown, into) {
      const state = tagOf(envelope) === 'Map' && (envelope as Map<string, object>).get(key)
      fold.combine!(
        into,
        state ||
          fail(
            'combining',
            'element',
            'element must be a state from partial',
            envelope,
            wayToState(envelope),
          ),
      )
    },
  })
}
