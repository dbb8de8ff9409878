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

export function checkJoin(name: string, other: unknown, key: unknown, otherKey: unknown): void {
  checkIterable(name, 'other', other)
  checkSyncFunction(name, 'key', key)
  checkSyncFunction(name, 'otherKey', otherKey)
}
