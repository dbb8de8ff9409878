import { expectTypeOf } from 'expect-type'
import type { Option } from 'fp-ts/lib/Option.js'
import * as P from 'pipefold'
import * as F from 'pipefold/fp-ts'
import { isString, maybes, mixed, type Row } from './rows.js'

declare const perhaps: (Row | false | null)[]

expectTypeOf(P.pipe(maybes, P.filter(Boolean))).toEqualTypeOf<Iterable<number>>()
expectTypeOf(P.pipe(perhaps, P.takeWhile(Boolean))).toEqualTypeOf<Iterable<Row>>()
expectTypeOf(P.pipe(perhaps, P.find(Boolean))).toEqualTypeOf<Row | undefined>()
expectTypeOf(P.pipe(perhaps, P.filtering(Boolean))).toEqualTypeOf<Row[]>()
expectTypeOf(P.pipe(perhaps, P.partitioningBy(Boolean))).toEqualTypeOf<
  [Row[], (Row | false | null)[]]
>()
expectTypeOf(P.pipe(perhaps, F.findFirst(Boolean))).toEqualTypeOf<Option<Row>>()

// A correct result type does not break a pipe.
export const kept: string[] = P.pipe(mixed, P.filtering(isString))
export const lazy: Iterable<string> = P.pipe(mixed, P.filter(isString))
export const start: Iterable<string> = P.pipe(mixed, P.takeWhile(isString))
export const found: string | undefined = P.pipe(mixed, P.find(isString))
export const option: Option<string> = P.pipe(mixed, F.findFirst(isString))
export const sides: [string[], number[]] = P.pipe(mixed, P.partitioningBy(isString))
export const truthy: number[] = P.pipe(maybes, P.filtering(Boolean))
export const present: Iterable<number> = P.pipe(maybes, P.filterNonNull())
export const nested: Map<string, string[]> = P.pipe(
  mixed,
  P.groupingBy(String, P.filtering(isString)),
)

// In generic code, what is left of T is still a T.
export const compacted = <T>(values: T[]): T[] => P.pipe(values, P.filter(Boolean), P.toArray())
export const guarded = <T>(values: T[], guard: (value: T) => value is T & Row): Iterable<T> =>
  P.pipe(values, P.filter(guard))

// These need a cure, which the table of compile errors gives.
declare const pets: { cat: true }[] | { dog: true }[]
// @ts-expect-error a union of arrays
P.pipe(pets, P.toArray())
expectTypeOf(P.pipe([...pets], P.toArray())).toEqualTypeOf<({ cat: true } | { dog: true })[]>()

type Sized = { size: 'S' | 'L' }
// prettier-ignore
// @ts-expect-error the literals widen to string
export const wide: Sized[] = P.pipe(maybes, P.map((n) => ({ size: n ? 'L' : 'S' })), P.toArray())
// prettier-ignore
export const exact: Sized[] = P.pipe(maybes, P.map((n): Sized => ({ size: n ? 'L' : 'S' })), P.toArray())

declare class Sorted<K, V> extends Map<K, V> {
  firstKey(): K
}
// prettier-ignore
// @ts-expect-error the subclass needs its type arguments
P.pipe(mixed, P.groupingBy(String, P.counting(), () => new Sorted()))
