import { Inlet } from '../sequence/inlet.js'
import type { Operation, Step } from '../sequence/operation.js'
import { operationsOf } from '../sequence/decompose.js'
import { isOperator } from '../sequence/makeOperator.js'
import type { Scope } from '../sequence/scope.js'
import { foldOf } from './downstream.js'
import { andThen, type Downstream, scopedFold } from './fold.js'
import { carriedFold } from './folding.js'

type AnyStep = (input: unknown) => unknown

/** One run of some operators, and of the fold that they lead to. */
interface Chain {
  inlet: Inlet
  finish: () => unknown
}

/** The fold of a composition, if it is our operators up to one of our collectors. */
export function composedFold(steps: readonly AnyStep[]): object | undefined {
  const at = steps.findIndex((step) => !isOperator(step))
  const operations = at >= 0 && carriedFold(steps[at]) && operationsOf(steps.slice(0, at), [])
  if (!operations) return undefined
  const fold = foldOf('flow', steps[at])
  const after = steps.slice(at + 1)
  const last = andThen(fold, (result) => after.reduce((value, step) => step(value), result))
  if (!at) return last
  // Within a single run, `memoize` has nothing to remember.
  const unshared = operations.filter(({ shared }) => !shared)
  return scopedFold<unknown, Chain, unknown>({
    init: (scope) => openChain(unshared, last, scope),
    step: (value, { inlet }) => void inlet.push(value),
    done: ({ inlet }) => inlet.status !== 'open',
    finish: (chain) => chain.finish(),
  })
}

function openChain(
  operations: Operation[],
  last: Downstream<unknown, unknown>,
  scope: Scope,
): Chain {
  const { init, step, done, finish } = last
  const state = init(scope)
  const pace = { paused: false, value: undefined }
  const inlet = new Inlet(pace)
  const sink: Step<unknown> = (value) => step(value, state) || done?.(state)
  const pump = inlet.through(operations, sink)
  // The first `next` starts the operators, and pauses where they come to read.
  if (done?.(state) || pump.next().done) {
    inlet.status = 'ended'
    return { inlet, finish: () => finish(state) }
  }
  scope.add(pump)
  return {
    inlet,
    finish() {
      // A group's iterators are closed with the group, not with the whole run.
      scope.delete(pump)
      inlet.status = 'ended'
      pump.next()
      return finish(state)
    },
  }
}
