// The types of `aggregateFor`'s listed keys and key columns.
import type { Picked } from './columnNames.js'

type Primitive<K> = K extends string
  ? string
  : K extends number
    ? number
    : K extends boolean
      ? boolean
      : K extends readonly unknown[]
        ? readonly unknown[]
        : K

/** What can match a key of type `K`. */
export type Matching<K> = K | Primitive<K> | null | undefined

type ColumnOf<T, Name> = Name extends keyof T ? T[Name] : unknown

/** A listed key for the columns of `T` that `Names` lists. */
export type ListedByNames<T, Names extends readonly unknown[]> = number extends Names['length']
  ? unknown
  : Names extends readonly [infer Name]
    ? Matching<ColumnOf<T, Name>>
    : { readonly [I in keyof Names]: Matching<ColumnOf<T, Names[I]>> }

/** The key columns for listed keys of type `L`. */
export type ColumnsByNames<
  T,
  Names extends readonly PropertyKey[],
  L,
> = number extends Names['length']
  ? Picked<T, Names>
  : Names extends readonly [infer Name extends PropertyKey]
    ? Picked<Record<Name, L>, Names>
    : Picked<{ [I in keyof Names & `${number}` as Names[I] & PropertyKey]: ColumnOf<L, I> }, Names>

/** `One` if the record `K` has a single member, and else `Several`. */
type ByCount<K, One, Several> = {
  [Name in keyof K]: [keyof K] extends [Name] ? One : Several
}[keyof K]

/** A listed key for a record of functions that give `K`. A type does not know the order of a record. */
export type ListedByRecord<K> = [keyof K] extends [never]
  ? unknown
  : ByCount<K, Matching<K[keyof K]>, readonly Matching<K[keyof K]>[]>

/** The key columns of a record of functions that give `K`, for listed keys of type `L`. */
export type ColumnsByRecord<K, L> = {
  [Name in keyof K]: ByCount<
    K,
    L,
    L extends readonly unknown[] ? Extract<L[number], Primitive<K[Name]>> : never
  >
}

/** A listed key for any form of `keys`. */
export type ListedFor<T, Keys> = Keys extends readonly unknown[]
  ? ListedByNames<T, Keys>
  : Keys extends PropertyKey
    ? Matching<ColumnOf<T, Keys>>
    : ListedByRecord<{
        [Name in keyof Keys]: Keys[Name] extends (value: never) => infer K ? K : unknown
      }>
