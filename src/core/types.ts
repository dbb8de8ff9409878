/** A lazy step: it reads its source only while its own result is being read. */
export type Operator<A, B> = (source: Iterable<A>) => Iterable<B>

/** A step that consumes its source. Any function of this shape is a valid downstream. */
export type Collector<T, R> = (source: Iterable<T>) => R

/** Negative when `a` comes first, positive when `b` does, zero for a tie. */
export type Comparator<T> = (a: T, b: T) => number

/** A value that has a natural order. */
export type Comparable =
  boolean | number | bigint | Date | string | null | undefined | readonly Comparable[]

/** An iterable that is not a string: strings are never flattened into characters. */
export type InnerIterable<T> = Iterable<T> & object

/**
 * Simply `T`, the element type. It also offers that type to `W`, which is what a callback takes: a
 * lambda then needs no annotation, and a named callback for a wider type does not widen the result.
 */
export type Input<T, W> = [T, W] extends [unknown, unknown] ? T : W & NoInfer<T>

/**
 * Simply `T`, but nothing is inferred from it. Unlike `NoInfer`, it leaves no trace. It stays shut
 * while `Until` is unsettled, so a signature passes a spare type parameter, `_`, that every call settles.
 */
export type Output<T, Until = T> = [T][[Until] extends [unknown] ? 0 : never]

type Overlap<T, N> = [Extract<T, N> | Extract<N, T>] extends [never]
  ? T & N
  : Extract<T, N> | Extract<N, T>

/**
 * What is left of `T` once a type guard for `N` has passed. The constraint tells generic code that it is
 * both, without which tsc 5.9 and 6.0 can crash.
 */
export type Narrowed<T, N, Until = T | N> = Output<
  Overlap<T, N> extends infer Both extends T & N ? Both : never,
  Until
>

/** What is left of `T` once `Boolean` has passed it. */
export type Truthy<T, Until = T> = Output<Exclude<T, false | 0 | 0n | '' | null | undefined>, Until>

/** One iterable for each member of the tuple `T`. */
export type Iterables<T extends readonly unknown[]> = { [I in keyof T]: Iterable<T[I]> }

/** The type of the map `M` from a factory. A bare `new Map()` takes on `K` and `V`. */
export type FilledMap<M, K, V> = Map<unknown, unknown> extends M ? Map<K, V> : M
