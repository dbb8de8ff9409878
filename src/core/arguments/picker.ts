import { fail } from '../checks/fail.js'
import { checkOptionalFunction } from '../checks/functions.js'
import { EXPLAINS } from '../checks/wording.js'
import { watchedReader } from '../warnings/misspeltNames.js'

/** An argument that picks a key or a value from each element. */
export type Picker<T, K = unknown> = string | ((element: T) => K)

/** The function that a property name stands for. Anything else must pass `check`, and is returned. */
export function pickerOf<F extends ((element: never) => unknown) | undefined>(
  name: string,
  label: string,
  given: string | F,
  check: (name: string, label: string, value: unknown) => void,
): F {
  if (typeof given === 'string') {
    // The signatures have checked that the property is of the type that `F` returns.
    const read: unknown = EXPLAINS
      ? watchedReader(name, given)
      : (row: Record<string, unknown>) => row[given]
    return read as F
  }
  if (
    EXPLAINS &&
    typeof given !== 'function' &&
    (given !== undefined || check !== checkOptionalFunction)
  )
    fail(name, label, `${label} must be a function or a property name`, given)
  check(name, label, given)
  return given
}
