import type { Collector, Comparator, Orderable } from '../../../core/types.js'

/** A row of a `pivotTable`, at any level. `R` is the type of a cell, and `K` that of the keys. */
export interface PivotRow<R, K = unknown> {
  /** Unique among the rows. It depends only on the keys from the top level down. */
  id: string
  key: K
  /** The result over all of the row's elements. */
  total: R
  /** A result for each column, at the column's `index`. */
  cells: R[]
  children: PivotRow<R, K>[]
  /** Only on "Other": the keys that it took, as first seen. */
  others?: K[]
}

/** A column of a `pivotTable`, at any level. `R` is the type of a cell, and `K` that of the keys. */
export interface PivotColumn<R, K = unknown> {
  /** Unique among the columns. It depends only on the keys from the top level down. */
  id: string
  key: K
  /** The result over all of the column's elements. */
  total: R
  /** Where its cell is in each row's `cells`. */
  index: number
  children: PivotColumn<R, K>[]
  /** Only on "Other": the keys that it took, as first seen. */
  others?: K[]
}

/** Any result of `pivotTable` whose cells are of type `R`. Use it for a component's props. */
export interface PivotTable<R, RowKey = unknown, ColumnKey = unknown> {
  rows: PivotRow<R, RowKey>[]
  columns: PivotColumn<R, ColumnKey>[]
  totals: { cells: R[]; total: R }
}

/**
 * Any comparator. It has two signatures so that TypeScript does not type an arrow's parameters from
 * it, but from `KeyedOrder`.
 */
interface AnyComparator {
  (a: never, b: never): number
  <Unused>(a: never, b: never, unused?: Unused): number
}

/** For each property name, the comparator of its values. */
type KeyedOrder<T> = {
  [Name in keyof T]-?: { key: Name; order: Comparator<NonNullable<T[Name]>> }
}[keyof T]

type LevelKey<T> = keyof T | (unknown extends T ? PropertyKey : never) | ((element: T) => unknown)

/** A level of `pivotTable` with options. They apply within each parent heading. */
export interface PivotLevelOptions<T> {
  /** A property name or a key function. Each distinct key gets a heading. */
  key: LevelKey<T>
  /**
   * Sorts the headings by key: `'asc'`, `'desc'` or a comparator, as in `sortBy`. Without it they are in
   * the order of `measure`, or else as first seen. It has no say in which headings `top` keeps.
   */
  order?: 'asc' | 'desc' | AnyComparator | undefined
  /**
   * A collector, such as `summing('amount')`, that ranks the headings by its result, greatest first.
   * `[collector, 'asc']` puts the least first. Missing results rank last, and among ties the first seen
   * wins. With `top` or `minShare`, it defaults to `counting()`.
   */
  measure?: Collector<T, Orderable> | readonly [Collector<T, Orderable>, 'asc' | 'desc'] | undefined
  /**
   * Keeps that many headings, the best by `measure`. The rest go to "Other". So `{ order: 'desc', top: 2 }`
   * keeps the two most frequent keys, and not the two greatest.
   */
  top?: number | undefined
  /**
   * Exactly these headings in this order, even when empty. Other keys go to "Other". It cannot be
   * combined with `order`, `measure`, `top` or `minShare`.
   */
  fixed?: Iterable<unknown> | undefined
  /**
   * A fraction from 0 to 1. It keeps the headings whose `measure`, divided by their parent's, is at least
   * this much. The rest go to "Other", as does a heading whose measure is missing or has the opposite
   * sign. The measure must give a number. If the parent's is 0, missing or not finite, every heading is
   * kept. With `top`, the best of those that reach the share are kept.
   */
  minShare?: number | undefined
  /**
   * The key of the "Other" heading. It defaults to `'Other'`. That heading exists only if it has
   * elements, comes last, and lists the keys that it took in `others`.
   */
  other?: unknown
  /** `false` leaves out the "Other" heading and its cells. The totals above it still cover all the elements. */
  showOther?: boolean | undefined
}

/** A level of `pivotTable` over elements of type `T`: a property name, a key function, or a record of options. */
export type PivotLevel<T> =
  LevelKey<T> | PivotLevelOptions<T> | (KeyedOrder<T> & Omit<PivotLevelOptions<T>, 'key' | 'order'>)

/** Lets a stored step infer `T` from an annotated key function. */
export type AnnotatedLevel<T> =
  | PropertyKey
  | ((element: T) => unknown)
  | { key: PropertyKey | ((element: T) => unknown); [option: string]: unknown }

type KeyFrom<T, Key> = Key extends (element: never) => infer K
  ? K
  : Key extends keyof T
    ? T[Key]
    : unknown

type ElementKey<T, L> = L extends { key: infer Key } ? KeyFrom<T, Key> : KeyFrom<T, L>

type OtherLabel<L> = 'other' extends keyof L
  ? Exclude<L['other'], undefined> | (undefined extends L['other'] ? 'Other' : never)
  : 'Other'

type ListedKey<Fixed> = Fixed extends Iterable<infer Listed> ? Listed : never

/** The keys of the headings of the level `L`. */
type HeadingKey<T, L> = L extends { key: unknown }
  ? | (L extends { fixed: object } ? never : ElementKey<T, L>)
    | ListedKey<L['fixed' & keyof L]>
    | ([keyof L & ('top' | 'fixed' | 'minShare')] extends [never]
        ? never
        : L extends { showOther: false }
          ? never
          : OtherLabel<L>)
  : ElementKey<T, L>

/** The rows for the levels `Levels`, each with the type of its own keys. */
export type PivotRows<T, Levels, R> = Levels extends readonly [infer L, ...infer Rest]
  ? {
      id: string
      key: HeadingKey<T, L>
      total: R
      cells: R[]
      children: PivotRows<T, Rest, R>
      others?: ElementKey<T, L>[]
    }[]
  : Levels extends readonly []
    ? []
    : Levels extends readonly (infer L)[]
      ? PivotRow<R, HeadingKey<T, L> | ElementKey<T, L>>[]
      : never

/** The columns for the levels `Levels`, each with the type of its own keys. */
export type PivotColumns<T, Levels, R> = Levels extends readonly [infer L, ...infer Rest]
  ? {
      id: string
      key: HeadingKey<T, L>
      total: R
      index: number
      children: PivotColumns<T, Rest, R>
      others?: ElementKey<T, L>[]
    }[]
  : Levels extends readonly []
    ? []
    : Levels extends readonly (infer L)[]
      ? PivotColumn<R, HeadingKey<T, L> | ElementKey<T, L>>[]
      : never
