import type { Either } from 'fp-ts/Either'
import type { Option } from 'fp-ts/Option'
import { fail } from '../core/checks/fail.js'

// fp-ts values are plain shapes. Making them here keeps fp-ts itself out of a bundle.

export const some = <A>(value: A): Option<A> => ({ _tag: 'Some', value })
export const none: Option<never> = { _tag: 'None' }
export const left = <E>(value: E): Either<E, never> => ({ _tag: 'Left', left: value })
export const right = <A>(value: A): Either<never, A> => ({ _tag: 'Right', right: value })

export function isSome<A>(
  name: string,
  option: Option<A>,
): option is Extract<Option<A>, { _tag: 'Some' }> {
  if (option?._tag !== 'Some' && option?._tag !== 'None')
    fail(name, 'value', 'value must be an Option', option)
  return option._tag === 'Some'
}

export function isRight<E, A>(
  name: string,
  either: Either<E, A>,
): either is Extract<Either<E, A>, { _tag: 'Right' }> {
  if (either?._tag !== 'Right' && either?._tag !== 'Left')
    fail(name, 'value', 'value must be an Either', either)
  return either._tag === 'Right'
}
