import { checkCall } from '../core/arguments/calls.js'
import type { AlsoInferred, Late, Name, NameOf, ValueOf } from '../core/arguments/names.js'
import type { Picker } from '../core/arguments/picker.js'
import { checkOptionalFunction } from '../core/checks/functions.js'
import { folding } from '../core/fold/folding.js'
import type { Collector, Input } from '../core/types.js'
import { accessors, type Merge } from './internal/containers/entries.js'
import { addProperty, objectOf, type Properties } from './internal/containers/properties.js'

/** An object with keys of type `K`. With a fixed set of keys, any of them may be absent. */
export type ObjectOf<K extends PropertyKey, V> =
  Record<never, never> extends Record<K, V> ? Record<K, V> : Partial<Record<K, V>>

/** `ValueOf`, in a form that TypeScript knows to be a property key. */
type ObjectKey<T, N extends string, K extends PropertyKey> = [N] extends [never]
  ? K
  : Extract<T[N & keyof T], PropertyKey>

/**
 * Collects keys and values into an ordinary object. It works as `toMap` does, but keys are strings,
 * numbers or symbols, and `1` is the same key as `'1'`. An object lists integer keys in ascending
 * order, which undoes a sort. `__proto__` and `constructor` are safe as keys.
 *
 * @param value Gives what is stored for an element. It defaults to the element.
 * @param merge Called as `merge(old, next, key)` for a repeated key, and gives the value to keep.
 * @keywords record, plain object, dictionary, from entries, map to object, json object
 * @example
 * pipe(['ant', 'bee'], toObject((word) => word, 'length')) // => { ant: 3, bee: 3 }
 */
export function toObject<K extends PropertyKey, V>(): Collector<readonly [K, V], ObjectOf<K, V>>
export function toObject<
  T,
  K extends PropertyKey,
  V,
  N extends NameOf<T, PropertyKey> = never,
  N2 extends NameOf<T> = never,
  Z extends number = 0,
>(
  key: ((element: T) => K) | Late<Name<T, N, PropertyKey>, Z>,
  value: ((element: T) => V) | Late<Name<T, N2>, Z>,
  merge?:
    | ((
        old: ValueOf<T, N2, V>,
        next: ValueOf<T, N2, V>,
        key: ObjectKey<T, N, K>,
      ) => ValueOf<T, N2, V>)
    | AlsoInferred<(old: V, next: V, key: K) => V, N2>,
): Collector<T, ObjectOf<ObjectKey<T, N, K>, ValueOf<T, N2, V>>>
export function toObject<
  T extends W,
  K extends PropertyKey,
  W = T,
  N extends NameOf<T, PropertyKey> = never,
  Z extends number = 0,
>(
  key: ((element: W) => K) | Late<Name<T, N, PropertyKey>, Z>,
  value?: undefined,
  merge?: (old: T, next: T, key: ObjectKey<T, N, K>) => T,
): Collector<Input<T, W>, ObjectOf<ObjectKey<T, N, K>, T>>
export function toObject(
  key?: Picker<never>,
  value?: Picker<never>,
  merge?: Merge<PropertyKey, unknown>,
): Collector<never, object> {
  checkCall('toObject', arguments, 3)
  const [keyOf, valueOf] = accessors('toObject', key, value)
  checkOptionalFunction('toObject', 'merge', merge)
  return folding<never, Properties, object>('toObject', {
    init: () => new Map(),
    step: (element, properties) => addProperty(properties, keyOf(element), valueOf(element), merge),
    combine: (into, from) => from.forEach(([id, item]) => addProperty(into, id, item, merge)),
    regroups: !!merge,
    finish: objectOf,
  })
}
