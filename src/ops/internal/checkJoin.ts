import type { NameOf } from '../../core/arguments/names.js'
import { type Picker, pickerOf } from '../../core/arguments/picker.js'
import { checkSyncFunction } from '../../core/checks/functions.js'
import { checkIterable } from '../../core/checks/iterables.js'
import type { Output } from '../../core/types.js'

type Widened<P> = P extends string ? string : P extends number ? number : P

/**
 * What the other side of a join may give for the key `K`. Each column of an array may be missing on
 * either side.
 */
export type OtherKey<K> =
  | K
  | Output<
      K extends readonly unknown[]
        ? { readonly [I in keyof K]: Widened<K[I]> | null | undefined }
        : never
    >

/** The names of the properties of `T` that can hold a key of type `K`. */
export type MatchingName<T, K> = NoInfer<
  unknown extends K | T
    ? NameOf<T>
    : {
        [N in keyof T & string]: [
          Extract<Widened<T[N] & {}>, Widened<K>> | Extract<Widened<K & {}>, Widened<T[N]>>,
        ] extends [never]
          ? never
          : N
      }[keyof T & string]
>

/** Checks the arguments of a join, and gives the key function of each side. */
export function checkJoin<L, R>(
  name: string,
  other: unknown,
  key: Picker<L>,
  otherKey: Picker<R>,
): [(value: L) => unknown, (value: R) => unknown] {
  checkIterable(name, 'other', other)
  return [
    pickerOf(name, 'key', key, checkSyncFunction),
    pickerOf(name, 'otherKey', otherKey, checkSyncFunction),
  ]
}
