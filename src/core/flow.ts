import { checkFunction, checkFunctions } from './checks/functions.js'
import { composedFold } from './fold/composedFold.js'
import { asOperator, isOperator } from './sequence/makeOperator.js'

/**
 * Composes functions from left to right. Operators followed by a collector give a collector that
 * still streams and stops early when it is a downstream.
 *
 * @keywords compose, combine functions, reusable pipeline, point free, stored query
 * @example
 * pipe(
 *   ['ant', 'ape', 'asp', 'bee'],
 *   groupingBy((word) => word[0], flow(take(2), joining('+'))),
 * ) // => new Map([['a', 'ant+ape'], ['b', 'bee']])
 */
export function flow<A extends readonly unknown[], B>(step1: (...input: A) => B): (...input: A) => B
// prettier-ignore
export function flow<A extends readonly unknown[], B, C>(step1: (...input: A) => B, step2: (input: B) => C): (...input: A) => C
// prettier-ignore
export function flow<A extends readonly unknown[], B, C, D>(step1: (...input: A) => B, step2: (input: B) => C, step3: (input: C) => D): (...input: A) => D
// prettier-ignore
export function flow<A extends readonly unknown[], B, C, D, E>(step1: (...input: A) => B, step2: (input: B) => C, step3: (input: C) => D, step4: (input: D) => E): (...input: A) => E
// prettier-ignore
export function flow<A extends readonly unknown[], B, C, D, E, F>(step1: (...input: A) => B, step2: (input: B) => C, step3: (input: C) => D, step4: (input: D) => E, step5: (input: E) => F): (...input: A) => F
// prettier-ignore
export function flow<A extends readonly unknown[], B, C, D, E, F, G>(step1: (...input: A) => B, step2: (input: B) => C, step3: (input: C) => D, step4: (input: D) => E, step5: (input: E) => F, step6: (input: F) => G): (...input: A) => G
// prettier-ignore
export function flow<A extends readonly unknown[], B, C, D, E, F, G, H>(step1: (...input: A) => B, step2: (input: B) => C, step3: (input: C) => D, step4: (input: D) => E, step5: (input: E) => F, step6: (input: F) => G, step7: (input: G) => H): (...input: A) => H
// prettier-ignore
export function flow<A extends readonly unknown[], B, C, D, E, F, G, H, I>(step1: (...input: A) => B, step2: (input: B) => C, step3: (input: C) => D, step4: (input: D) => E, step5: (input: E) => F, step6: (input: F) => G, step7: (input: G) => H, step8: (input: H) => I): (...input: A) => I
// prettier-ignore
export function flow<A extends readonly unknown[], B, C, D, E, F, G, H, I, J>(step1: (...input: A) => B, step2: (input: B) => C, step3: (input: C) => D, step4: (input: D) => E, step5: (input: E) => F, step6: (input: F) => G, step7: (input: G) => H, step8: (input: H) => I, step9: (input: I) => J): (...input: A) => J
// prettier-ignore
export function flow<A extends readonly unknown[], B, C, D, E, F, G, H, I, J, K>(step1: (...input: A) => B, step2: (input: B) => C, step3: (input: C) => D, step4: (input: D) => E, step5: (input: E) => F, step6: (input: F) => G, step7: (input: G) => H, step8: (input: H) => I, step9: (input: I) => J, step10: (input: J) => K): (...input: A) => K
// prettier-ignore
export function flow<A extends readonly unknown[], B, C, D, E, F, G, H, I, J, K, L>(step1: (...input: A) => B, step2: (input: B) => C, step3: (input: C) => D, step4: (input: D) => E, step5: (input: E) => F, step6: (input: F) => G, step7: (input: G) => H, step8: (input: H) => I, step9: (input: I) => J, step10: (input: J) => K, step11: (input: K) => L): (...input: A) => L
// prettier-ignore
export function flow<A extends readonly unknown[], B, C, D, E, F, G, H, I, J, K, L, M>(step1: (...input: A) => B, step2: (input: B) => C, step3: (input: C) => D, step4: (input: D) => E, step5: (input: E) => F, step6: (input: F) => G, step7: (input: G) => H, step8: (input: H) => I, step9: (input: I) => J, step10: (input: J) => K, step11: (input: K) => L, step12: (input: L) => M): (...input: A) => M
// prettier-ignore
export function flow<A extends readonly unknown[], B, C, D, E, F, G, H, I, J, K, L, M, N>(step1: (...input: A) => B, step2: (input: B) => C, step3: (input: C) => D, step4: (input: D) => E, step5: (input: E) => F, step6: (input: F) => G, step7: (input: G) => H, step8: (input: H) => I, step9: (input: I) => J, step10: (input: J) => K, step11: (input: K) => L, step12: (input: L) => M, step13: (input: M) => N): (...input: A) => N
// prettier-ignore
export function flow<A extends readonly unknown[], B, C, D, E, F, G, H, I, J, K, L, M, N, O>(step1: (...input: A) => B, step2: (input: B) => C, step3: (input: C) => D, step4: (input: D) => E, step5: (input: E) => F, step6: (input: F) => G, step7: (input: G) => H, step8: (input: H) => I, step9: (input: I) => J, step10: (input: J) => K, step11: (input: K) => L, step12: (input: L) => M, step13: (input: M) => N, step14: (input: N) => O): (...input: A) => O
// prettier-ignore
export function flow<A extends readonly unknown[], B, C, D, E, F, G, H, I, J, K, L, M, N, O, P>(step1: (...input: A) => B, step2: (input: B) => C, step3: (input: C) => D, step4: (input: D) => E, step5: (input: E) => F, step6: (input: F) => G, step7: (input: G) => H, step8: (input: H) => I, step9: (input: I) => J, step10: (input: J) => K, step11: (input: K) => L, step12: (input: L) => M, step13: (input: M) => N, step14: (input: N) => O, step15: (input: O) => P): (...input: A) => P
// prettier-ignore
export function flow<A extends readonly unknown[], B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q>(step1: (...input: A) => B, step2: (input: B) => C, step3: (input: C) => D, step4: (input: D) => E, step5: (input: E) => F, step6: (input: F) => G, step7: (input: G) => H, step8: (input: H) => I, step9: (input: I) => J, step10: (input: J) => K, step11: (input: K) => L, step12: (input: L) => M, step13: (input: M) => N, step14: (input: N) => O, step15: (input: O) => P, step16: (input: P) => Q): (...input: A) => Q
// prettier-ignore
export function flow<A extends readonly unknown[], B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R>(step1: (...input: A) => B, step2: (input: B) => C, step3: (input: C) => D, step4: (input: D) => E, step5: (input: E) => F, step6: (input: F) => G, step7: (input: G) => H, step8: (input: H) => I, step9: (input: I) => J, step10: (input: J) => K, step11: (input: K) => L, step12: (input: L) => M, step13: (input: M) => N, step14: (input: N) => O, step15: (input: O) => P, step16: (input: P) => Q, step17: (input: Q) => R): (...input: A) => R
// prettier-ignore
export function flow<A extends readonly unknown[], B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S>(step1: (...input: A) => B, step2: (input: B) => C, step3: (input: C) => D, step4: (input: D) => E, step5: (input: E) => F, step6: (input: F) => G, step7: (input: G) => H, step8: (input: H) => I, step9: (input: I) => J, step10: (input: J) => K, step11: (input: K) => L, step12: (input: L) => M, step13: (input: M) => N, step14: (input: N) => O, step15: (input: O) => P, step16: (input: P) => Q, step17: (input: Q) => R, step18: (input: R) => S): (...input: A) => S
// prettier-ignore
export function flow<A extends readonly unknown[], B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T>(step1: (...input: A) => B, step2: (input: B) => C, step3: (input: C) => D, step4: (input: D) => E, step5: (input: E) => F, step6: (input: F) => G, step7: (input: G) => H, step8: (input: H) => I, step9: (input: I) => J, step10: (input: J) => K, step11: (input: K) => L, step12: (input: L) => M, step13: (input: M) => N, step14: (input: N) => O, step15: (input: O) => P, step16: (input: P) => Q, step17: (input: Q) => R, step18: (input: R) => S, step19: (input: S) => T): (...input: A) => T
// prettier-ignore
export function flow<A extends readonly unknown[], B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T, U>(step1: (...input: A) => B, step2: (input: B) => C, step3: (input: C) => D, step4: (input: D) => E, step5: (input: E) => F, step6: (input: F) => G, step7: (input: G) => H, step8: (input: H) => I, step9: (input: I) => J, step10: (input: J) => K, step11: (input: K) => L, step12: (input: L) => M, step13: (input: M) => N, step14: (input: N) => O, step15: (input: O) => P, step16: (input: P) => Q, step17: (input: Q) => R, step18: (input: R) => S, step19: (input: S) => T, step20: (input: T) => U): (...input: A) => U
export function flow(...steps: ((...input: unknown[]) => unknown)[]): unknown {
  const [head, ...rest] = steps
  checkFunction('flow', 'step 1', head)
  checkFunctions('flow', 'step', steps)
  const composed = (...input: unknown[]): unknown =>
    rest.reduce((value, step) => step(value), head(...input))
  const fold = composedFold(steps)
  if (fold) return Object.assign(composed, { $fold: fold })
  return steps.every(isOperator) ? asOperator(composed) : composed
}
