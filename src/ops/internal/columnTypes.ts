import type { Flat } from '../../collectors/aggregateBy.js'
import type { Having } from '../../collectors/internal/groups/columnNames.js'
import type { Output } from '../../core/types.js'

/**
 * An operator or a collector over rows of type `T`. TypeScript takes no contextual signature from an
 * interface with these two call signatures. So in a union with a function of the row, an arrow gets
 * the row, while a step such as `summing` still infers `T`.
 */
interface ColumnStep<T> {
  (source: Iterable<T>): unknown
  <Unused>(source: Iterable<T>, unused?: Unused): unknown
}

/** A column of `derive`: a function of the row, an operator that gives one value a row, or a collector. */
export type Column<T> = ((row: T) => unknown) | ColumnStep<T>

/** An operator returns exactly an `Iterable`, and a collector anything else. */
type StepValue<R> = [R] extends [Iterable<infer Element>]
  ? Iterable<Element> extends R
    ? Element
    : R
  : R

/** The value of a column. The mapped type keeps a row of type `any` from passing for a source. */
type ColumnValue<C, T> = C extends (row: { [Name in keyof T]: T[Name] }) => infer Value
  ? Value
  : C extends (source: Iterable<T>) => infer Result
    ? StepValue<Result>
    : C extends (row: never) => infer Value
      ? Value
      : never

/** The names that `C` certainly has. A computed name only gives it an index signature. */
type KnownNames<C> = keyof {
  [Name in keyof C as Record<never, never> extends Record<Name, unknown> ? never : Name]: unknown
}

/** The row `T` with the columns `C` of `derive`. */
export type Derived<T, C> = Flat<
  { [Name in keyof T as Exclude<Name, KnownNames<C>>]: T[Name] } & {
    [Name in keyof C]: ColumnValue<C[Name], T>
  }
>

/** A column of a stored `derive`. `W` is inferred as what the column takes: a row, or a source of rows. */
export type AnnotatedColumn<W> = ((input: W) => unknown) | ColumnStep<Output<W>>

/** The row for columns that take `W`. If they take any row, it is one with the names in `By`. */
export type RowOf<W, By> = Having<
  W extends Iterable<infer Row> ? Row : W,
  [Extract<By, PropertyKey>]
>
