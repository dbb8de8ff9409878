/** A lazy step: it reads its source only while its own result is being read. */
export type Operator<A, B> = (source: Iterable<A>) => Iterable<B>

/** A step that consumes its source. Any function of this shape is a valid downstream, but as a
 * column of `derive` it gets one row. */
export type Collector<T, R> = (source: Iterable<T>) => R

/** Negative when `a` comes first, positive when `b` does, zero for a tie. */
export type Comparator<T> = (a: T, b: T) => number

/** A value that has a natural order, Temporal values aside: see `Orderable`. */
export type Comparable =
  boolean | number | bigint | Date | string | null | undefined | readonly Comparable[]

/** A value of a Temporal type that has a `compare`, from the engine or from a polyfill. */
export interface TemporalValue {
  readonly [Symbol.toStringTag]: `Temporal.${'Duration' | 'Instant' | 'PlainDate' | 'PlainDateTime' | 'PlainTime' | 'PlainYearMonth' | 'ZonedDateTime'}`
}

/** Any value that has a natural order. */
export type Orderable = Comparable | TemporalValue | readonly Orderable[]

/** An iterable that is not a string: strings are never flattened into characters. */
export type InnerIterable<T> = Iterable<T> & object

/**
 * The element type `T`, as the input of a step whose callback takes `W`.
 *
 * In a pipe, TypeScript infers both `T` and `W` from it. An inline callback then needs no
 * annotation. A named callback for a wider type sets only `W`, so `filter(hasId)` over `Row` still
 * gives `Row`. The type always resolves to `T`: its last branch is never taken, and is there only
 * so that `W` is inferred.
 */
export type Input<T, W> = [T, W] extends [unknown, unknown] ? T : W & NoInfer<T>

/**
 * `T`, in a position that TypeScript does not infer from. `NoInfer<T>` would do the same, but shows
 * up in users' hovers.
 *
 * TypeScript defers this type until `Until` is known. Signatures pass a spare type parameter, `_`,
 * which every call resolves, so the wrapper is gone after the call even when `T` is generic.
 */
export type Output<T, Until = T> = [T][[Until] extends [unknown] ? 0 : never]

type Overlap<T, N> = [Extract<T, N> | Extract<N, T>] extends [never]
  ? T & N
  : Extract<T, N> | Extract<N, T>

/**
 * The members of `T` that pass a type guard for `N`: `Narrowed<string | number, string>` is
 * `string`.
 *
 * The `infer … extends T & N` lets generic code use the result both as a `T` and as an `N`. Without
 * it, TypeScript 5.9 and 6.0 can crash.
 */
export type Narrowed<T, N, Until = T | N> = Output<
  Overlap<T, N> extends infer Both extends T & N ? Both : never,
  Until
>

/** `T` without its falsy members, as `filter(Boolean)` leaves it. */
export type Truthy<T, Until = T> = Output<Exclude<T, false | 0 | 0n | '' | null | undefined>, Until>

/** One iterable for each member of the tuple `T`. */
export type Iterables<T extends readonly unknown[]> = { [I in keyof T]: Iterable<T[I]> }

/**
 * The type of the map that a factory returned, once it is filled. An untyped `new Map()` becomes a
 * `Map<K, V>`.
 */
export type FilledMap<M, K, V> = Map<unknown, unknown> extends M ? Map<K, V> : M
