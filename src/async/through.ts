import { checkFunctions } from '../core/checks/functions.js'
import { message } from '../core/checks/fail.js'
import type { Operation } from '../core/sequence/operation.js'
import { operationsOf } from '../core/sequence/decompose.js'
import type { Operator } from '../core/types.js'
import { checkAsyncSource } from './internal/checks.js'
import { openRelay } from './internal/relay.js'
import { remembered } from './internal/remembered.js'
import { asyncSequence } from './internal/sequence.js'
import type { AsyncInput, AsyncStep } from './types.js'

function operationsOfStep(operator: Operator<never, unknown>, index: number): Operation[] {
  const reject = (): never => {
    throw TypeError(
      message(
        'through',
        `bad step ${index + 1}`,
        `step ${index + 1} reads its source itself, so it cannot stream over an async one. ` +
          'Build it with operator(), or give a collector to collect()',
      ),
    )
  }
  return operationsOf([operator], { [Symbol.iterator]: reject }) ?? reject()
}

function relay(source: AsyncInput<unknown>, operations: Operation[]): AsyncIterable<unknown> {
  const shared = operations.findIndex((operation) => operation.shared)
  return shared < 0
    ? asyncSequence(() => openRelay(source, operations))
    : relay(remembered(relay(source, operations.slice(0, shared))), operations.slice(shared + 1))
}

/**
 * Runs synchronous operators, or a `flow` of them, over an async source, one element at a time. A
 * second source, such as that of `zip`, must be synchronous. A generator function or a collector is
 * a `TypeError`, since it would read the source itself. It is typed for up to 12 steps.
 *
 * @keywords operators on stream, async filter, transform stream
 * @example
 * async function* numbers() {
 *   for (let n = 0; ; n++) yield n
 * }
 * await pipe(numbers(), through(filter((n) => n % 2), chunk(2)), collect(first())) // => [1, 3]
 */
export function through<A, B>(step1: Operator<A, B>): AsyncStep<A, B>
// prettier-ignore
export function through<A, B, C>(step1: Operator<A, B>, step2: Operator<B, C>): AsyncStep<A, C>
// prettier-ignore
export function through<A, B, C, D>(step1: Operator<A, B>, step2: Operator<B, C>, step3: Operator<C, D>): AsyncStep<A, D>
// prettier-ignore
export function through<A, B, C, D, E>(step1: Operator<A, B>, step2: Operator<B, C>, step3: Operator<C, D>, step4: Operator<D, E>): AsyncStep<A, E>
// prettier-ignore
export function through<A, B, C, D, E, F>(step1: Operator<A, B>, step2: Operator<B, C>, step3: Operator<C, D>, step4: Operator<D, E>, step5: Operator<E, F>): AsyncStep<A, F>
// prettier-ignore
export function through<A, B, C, D, E, F, G>(step1: Operator<A, B>, step2: Operator<B, C>, step3: Operator<C, D>, step4: Operator<D, E>, step5: Operator<E, F>, step6: Operator<F, G>): AsyncStep<A, G>
// prettier-ignore
export function through<A, B, C, D, E, F, G, H>(step1: Operator<A, B>, step2: Operator<B, C>, step3: Operator<C, D>, step4: Operator<D, E>, step5: Operator<E, F>, step6: Operator<F, G>, step7: Operator<G, H>): AsyncStep<A, H>
// prettier-ignore
export function through<A, B, C, D, E, F, G, H, I>(step1: Operator<A, B>, step2: Operator<B, C>, step3: Operator<C, D>, step4: Operator<D, E>, step5: Operator<E, F>, step6: Operator<F, G>, step7: Operator<G, H>, step8: Operator<H, I>): AsyncStep<A, I>
// prettier-ignore
export function through<A, B, C, D, E, F, G, H, I, J>(step1: Operator<A, B>, step2: Operator<B, C>, step3: Operator<C, D>, step4: Operator<D, E>, step5: Operator<E, F>, step6: Operator<F, G>, step7: Operator<G, H>, step8: Operator<H, I>, step9: Operator<I, J>): AsyncStep<A, J>
// prettier-ignore
export function through<A, B, C, D, E, F, G, H, I, J, K>(step1: Operator<A, B>, step2: Operator<B, C>, step3: Operator<C, D>, step4: Operator<D, E>, step5: Operator<E, F>, step6: Operator<F, G>, step7: Operator<G, H>, step8: Operator<H, I>, step9: Operator<I, J>, step10: Operator<J, K>): AsyncStep<A, K>
// prettier-ignore
export function through<A, B, C, D, E, F, G, H, I, J, K, L>(step1: Operator<A, B>, step2: Operator<B, C>, step3: Operator<C, D>, step4: Operator<D, E>, step5: Operator<E, F>, step6: Operator<F, G>, step7: Operator<G, H>, step8: Operator<H, I>, step9: Operator<I, J>, step10: Operator<J, K>, step11: Operator<K, L>): AsyncStep<A, L>
// prettier-ignore
export function through<A, B, C, D, E, F, G, H, I, J, K, L, M>(step1: Operator<A, B>, step2: Operator<B, C>, step3: Operator<C, D>, step4: Operator<D, E>, step5: Operator<E, F>, step6: Operator<F, G>, step7: Operator<G, H>, step8: Operator<H, I>, step9: Operator<I, J>, step10: Operator<J, K>, step11: Operator<K, L>, step12: Operator<L, M>): AsyncStep<A, M>
export function through(...operators: Operator<never, unknown>[]): AsyncStep<unknown, unknown> {
  checkFunctions('through', 'step', operators)
  operators.forEach(operationsOfStep)
  return (source) => {
    checkAsyncSource('through', 'source', source)
    // Taken apart anew, as a user's composition may make state each time it is applied.
    return relay(source, operators.flatMap(operationsOfStep))
  }
}
