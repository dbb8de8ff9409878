// The types that let a property name stand for a callback. A signature widens the callback's parameter
// with one of them, and gets no overload for it, since `keys.map(groupBy)` would then lose its types.
import type { Output } from '../types.js'

/** The names of the properties of `T` whose values are of type `V`. */
export type NameOf<T, V = unknown> = NoInfer<
  // The first branch also works for a generic `T`.
  unknown extends V
    ? keyof T & string
    : unknown extends T
      ? keyof T & string
      : { [N in keyof T & string]: [T[N]] extends [V] ? N : never }[keyof T & string]
>

/**
 * A name of `T`, which is inferred as `N`. A callback infers `never` from the template, where a bare `N`
 * would take the callback for its type. The second member lets an editor offer the names.
 */
export type Name<T, N extends string, V = unknown> = `${N}` | NameOf<T, V>

/**
 * `Names`, kept out of sight while TypeScript infers a call. It fits a generic callback such as
 * `identity` to the rows only if the parameter looks like a function and nothing else.
 *
 * Signatures pass a spare type parameter, `Z extends number = 0`. During inference TypeScript goes
 * by its constraint, for which this is `never`, and afterwards by its default. The detour through
 * `undefined` is needed, because TypeScript disregards a constraint for which a condition gives `never`.
 */
export type Late<Names, Z extends number> = string &
  (Z extends unknown ? (number extends Z ? undefined : Names) : never)

/** What is picked from a `T`: the property `N`, or if a callback was given, its result `K`. */
export type ValueOf<T, N extends string, K> = [N] extends [never] ? K : T[N & keyof T]

/**
 * Always `never`, but TypeScript infers from `From` until `N` is known. It goes beside a callback whose
 * parameters depend on a name, since what is inferred from those loses to any other inference.
 */
export type AlsoInferred<From, N> = From & Output<never, N>

/** What the numeric steps take. They skip `null` and `undefined`. */
export type Numeric = number | null | undefined

/** Like `NameOf`. A stored step has no row to look a name up in, and so takes any. */
export type AnyNameOf<T, V> = unknown extends T ? string : NameOf<T, V>

/**
 * What a stored step that was given the name `N` asks of its rows. For any other step it is `unknown`,
 * also in `callbacks.map(summing)`, where TypeScript takes `N` for any string.
 */
export type Needs<T, N extends string, V> = [N] extends [never]
  ? unknown
  : unknown extends T
    ? string extends N
      ? unknown
      : Partial<Record<N, V>>
    : unknown
