import { checkNoSurplus } from '../core/arguments/calls.js'
import type { Late, Name, NameOf, ValueOf } from '../core/arguments/names.js'
import { type Picker, pickerOf } from '../core/arguments/picker.js'
import { checkSyncFunction } from '../core/checks/functions.js'
import type { Orderable, Comparator } from '../core/types.js'
import { orderOf } from './internal/orderOf.js'

/**
 * Compares by a key. A key that can be `null` or `undefined` compiles only with an `order` that
 * places them, such as `nullsLast()`. `order` may be `new Intl.Collator().compare`.
 *
 * @param order A comparator, `(a, b) => number`. It defaults to the natural order.
 * @keywords comparator by key, compare by field, make comparator
 * @example
 * pipe(['ccc', 'a', 'bb'], sorted(comparing('length')), toArray())
 * // => ['a', 'bb', 'ccc']
 */
export function comparing<T, _ = unknown, Z extends number = 0>(
  key: ((value: T) => NonNullable<Orderable>) | Late<NameOf<T, NonNullable<Orderable>>, Z>,
): Comparator<T>
export function comparing<T, K, N extends NameOf<T> = never, Z extends number = 0>(
  key: ((value: T) => K) | Late<Name<T, N>, Z>,
  order: Comparator<ValueOf<T, N, K>>,
): Comparator<T>
export function comparing<T, K>(key: Picker<T, K>, order?: Comparator<K>): Comparator<T> {
  checkNoSurplus('comparing', arguments, 2)
  const keyOf = pickerOf('comparing', 'key', key, checkSyncFunction)
  const compare = orderOf('comparing', order)
  return (a, b) => compare(keyOf(a), keyOf(b))
}
