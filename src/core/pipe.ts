import { fail } from './checks/fail.js'

/**
 * Passes `value` through `steps` from left to right. It is typed for up to 20 steps.
 *
 * @param value The data, which the first step gets.
 * @keywords chain, pipeline, apply steps, thread
 * @example
 * pipe([1, 2, 3, 4], filter((n) => n > 1), map((n) => n * 2), summing()) // => 18
 */
export function pipe<A>(value: A): A
export function pipe<A, B>(value: A, step1: (input: A) => B): B
export function pipe<A, B, C>(value: A, step1: (input: A) => B, step2: (input: B) => C): C
export function pipe<A, B, C, D>(
  value: A,
  step1: (input: A) => B,
  step2: (input: B) => C,
  step3: (input: C) => D,
): D
// prettier-ignore
export function pipe<A, B, C, D, E>(value: A, step1: (input: A) => B, step2: (input: B) => C, step3: (input: C) => D, step4: (input: D) => E): E
// prettier-ignore
export function pipe<A, B, C, D, E, F>(value: A, step1: (input: A) => B, step2: (input: B) => C, step3: (input: C) => D, step4: (input: D) => E, step5: (input: E) => F): F
// prettier-ignore
export function pipe<A, B, C, D, E, F, G>(value: A, step1: (input: A) => B, step2: (input: B) => C, step3: (input: C) => D, step4: (input: D) => E, step5: (input: E) => F, step6: (input: F) => G): G
// prettier-ignore
export function pipe<A, B, C, D, E, F, G, H>(value: A, step1: (input: A) => B, step2: (input: B) => C, step3: (input: C) => D, step4: (input: D) => E, step5: (input: E) => F, step6: (input: F) => G, step7: (input: G) => H): H
// prettier-ignore
export function pipe<A, B, C, D, E, F, G, H, I>(value: A, step1: (input: A) => B, step2: (input: B) => C, step3: (input: C) => D, step4: (input: D) => E, step5: (input: E) => F, step6: (input: F) => G, step7: (input: G) => H, step8: (input: H) => I): I
// prettier-ignore
export function pipe<A, B, C, D, E, F, G, H, I, J>(value: A, step1: (input: A) => B, step2: (input: B) => C, step3: (input: C) => D, step4: (input: D) => E, step5: (input: E) => F, step6: (input: F) => G, step7: (input: G) => H, step8: (input: H) => I, step9: (input: I) => J): J
// prettier-ignore
export function pipe<A, B, C, D, E, F, G, H, I, J, K>(value: A, step1: (input: A) => B, step2: (input: B) => C, step3: (input: C) => D, step4: (input: D) => E, step5: (input: E) => F, step6: (input: F) => G, step7: (input: G) => H, step8: (input: H) => I, step9: (input: I) => J, step10: (input: J) => K): K
// prettier-ignore
export function pipe<A, B, C, D, E, F, G, H, I, J, K, L>(value: A, step1: (input: A) => B, step2: (input: B) => C, step3: (input: C) => D, step4: (input: D) => E, step5: (input: E) => F, step6: (input: F) => G, step7: (input: G) => H, step8: (input: H) => I, step9: (input: I) => J, step10: (input: J) => K, step11: (input: K) => L): L
// prettier-ignore
export function pipe<A, B, C, D, E, F, G, H, I, J, K, L, M>(value: A, step1: (input: A) => B, step2: (input: B) => C, step3: (input: C) => D, step4: (input: D) => E, step5: (input: E) => F, step6: (input: F) => G, step7: (input: G) => H, step8: (input: H) => I, step9: (input: I) => J, step10: (input: J) => K, step11: (input: K) => L, step12: (input: L) => M): M
// prettier-ignore
export function pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N>(value: A, step1: (input: A) => B, step2: (input: B) => C, step3: (input: C) => D, step4: (input: D) => E, step5: (input: E) => F, step6: (input: F) => G, step7: (input: G) => H, step8: (input: H) => I, step9: (input: I) => J, step10: (input: J) => K, step11: (input: K) => L, step12: (input: L) => M, step13: (input: M) => N): N
// prettier-ignore
export function pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O>(value: A, step1: (input: A) => B, step2: (input: B) => C, step3: (input: C) => D, step4: (input: D) => E, step5: (input: E) => F, step6: (input: F) => G, step7: (input: G) => H, step8: (input: H) => I, step9: (input: I) => J, step10: (input: J) => K, step11: (input: K) => L, step12: (input: L) => M, step13: (input: M) => N, step14: (input: N) => O): O
// prettier-ignore
export function pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P>(value: A, step1: (input: A) => B, step2: (input: B) => C, step3: (input: C) => D, step4: (input: D) => E, step5: (input: E) => F, step6: (input: F) => G, step7: (input: G) => H, step8: (input: H) => I, step9: (input: I) => J, step10: (input: J) => K, step11: (input: K) => L, step12: (input: L) => M, step13: (input: M) => N, step14: (input: N) => O, step15: (input: O) => P): P
// prettier-ignore
export function pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q>(value: A, step1: (input: A) => B, step2: (input: B) => C, step3: (input: C) => D, step4: (input: D) => E, step5: (input: E) => F, step6: (input: F) => G, step7: (input: G) => H, step8: (input: H) => I, step9: (input: I) => J, step10: (input: J) => K, step11: (input: K) => L, step12: (input: L) => M, step13: (input: M) => N, step14: (input: N) => O, step15: (input: O) => P, step16: (input: P) => Q): Q
// prettier-ignore
export function pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R>(value: A, step1: (input: A) => B, step2: (input: B) => C, step3: (input: C) => D, step4: (input: D) => E, step5: (input: E) => F, step6: (input: F) => G, step7: (input: G) => H, step8: (input: H) => I, step9: (input: I) => J, step10: (input: J) => K, step11: (input: K) => L, step12: (input: L) => M, step13: (input: M) => N, step14: (input: N) => O, step15: (input: O) => P, step16: (input: P) => Q, step17: (input: Q) => R): R
// prettier-ignore
export function pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S>(value: A, step1: (input: A) => B, step2: (input: B) => C, step3: (input: C) => D, step4: (input: D) => E, step5: (input: E) => F, step6: (input: F) => G, step7: (input: G) => H, step8: (input: H) => I, step9: (input: I) => J, step10: (input: J) => K, step11: (input: K) => L, step12: (input: L) => M, step13: (input: M) => N, step14: (input: N) => O, step15: (input: O) => P, step16: (input: P) => Q, step17: (input: Q) => R, step18: (input: R) => S): S
// prettier-ignore
export function pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T>(value: A, step1: (input: A) => B, step2: (input: B) => C, step3: (input: C) => D, step4: (input: D) => E, step5: (input: E) => F, step6: (input: F) => G, step7: (input: G) => H, step8: (input: H) => I, step9: (input: I) => J, step10: (input: J) => K, step11: (input: K) => L, step12: (input: L) => M, step13: (input: M) => N, step14: (input: N) => O, step15: (input: O) => P, step16: (input: P) => Q, step17: (input: Q) => R, step18: (input: R) => S, step19: (input: S) => T): T
// prettier-ignore
export function pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T, U>(value: A, step1: (input: A) => B, step2: (input: B) => C, step3: (input: C) => D, step4: (input: D) => E, step5: (input: E) => F, step6: (input: F) => G, step7: (input: G) => H, step8: (input: H) => I, step9: (input: I) => J, step10: (input: J) => K, step11: (input: K) => L, step12: (input: L) => M, step13: (input: M) => N, step14: (input: N) => O, step15: (input: O) => P, step16: (input: P) => Q, step17: (input: Q) => R, step18: (input: R) => S, step19: (input: S) => T, step20: (input: T) => U): U
export function pipe(value: unknown, ...steps: ((input: unknown) => unknown)[]): unknown {
  for (let index = 0; index < steps.length; index++) {
    const step = steps[index]
    if (typeof step !== 'function')
      fail('pipe', `step ${index + 1}`, `step ${index + 1} must be a function`, step)
    value = step(value)
  }
  return value
}
