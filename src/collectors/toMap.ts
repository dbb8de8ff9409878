import { checkCall } from '../core/arguments/calls.js'
import type { AlsoInferred, Late, Name, NameOf, ValueOf } from '../core/arguments/names.js'
import type { Picker } from '../core/arguments/picker.js'
import { checkOptionalFunction } from '../core/checks/functions.js'
import { mappingInto } from '../core/fold/fold.js'
import { folding } from '../core/fold/folding.js'
import type { Collector, FilledMap, Input } from '../core/types.js'
import { accessors, insert, type Merge } from './internal/containers/entries.js'
import { adoptMap } from './internal/containers/factoryMap.js'
import { filling, type Target } from './internal/containers/filling.js'

type Entries = Map<unknown, unknown>

function factoryTarget(
  factory: () => Entries,
  merge: Merge<unknown, unknown> | undefined,
): Target<[unknown, unknown], Entries> {
  const map = factory()
  const keyFor = adoptMap('toMap', map)
  return {
    container: map,
    add: ([key, value]) => insert('toMap', map, keyFor(key), value, merge, key),
  }
}

/**
 * Collects `[key, value]` pairs, or elements by `key`, into a Map. A repeated key is a
 * `RangeError` that names it, unless there is a `merge(old, next, key)`. `factory` makes the result
 * map; an entry that it already holds counts as the old one.
 *
 * @param value Gives what is stored for an element. It defaults to the element.
 * @param merge Called as `merge(old, next, key)` for a repeated key, and gives the value to keep.
 * @param factory Makes the Map that is filled and returned.
 * @keywords dictionary, key value, lookup table, hash map, from entries
 * @example
 * pipe(['ant', 'bee'], toMap((word) => word[0])) // => new Map([['a', 'ant'], ['b', 'bee']])
 * pipe(['ant', 'ape'], toMap((word) => word[0], () => 1, (a, b) => a + b))
 * // => new Map([['a', 2]])
 */
export function toMap<K, V>(): Collector<readonly [K, V], Map<K, V>>
export function toMap<
  T,
  const K,
  V,
  N extends NameOf<T> = never,
  N2 extends NameOf<T> = never,
  Z extends number = 0,
>(
  key: ((element: T) => K) | Late<Name<T, N>, Z>,
  value: ((element: T) => V) | Late<Name<T, N2>, Z>,
  merge?:
    | ((
        old: ValueOf<T, N2, V>,
        next: ValueOf<T, N2, V>,
        key: ValueOf<T, N, K>,
      ) => ValueOf<T, N2, V>)
    | AlsoInferred<(old: V, next: V, key: K) => V, N2>,
): Collector<T, Map<ValueOf<T, N, K>, ValueOf<T, N2, V>>>
export function toMap<
  T extends W,
  const K,
  W = T,
  N extends NameOf<T> = never,
  Z extends number = 0,
>(
  key: ((element: W) => K) | Late<Name<T, N>, Z>,
  value?: undefined,
  merge?: (old: T, next: T, key: ValueOf<T, N, K>) => T,
): Collector<Input<T, W>, Map<ValueOf<T, N, K>, T>>
export function toMap<
  T,
  const K,
  V,
  M extends Map<ValueOf<T, N, K>, ValueOf<T, N2, V>>,
  N extends NameOf<T> = never,
  N2 extends NameOf<T> = never,
  Z extends number = 0,
>(
  key: ((element: T) => K) | Late<Name<T, N>, Z>,
  value: ((element: T) => V) | Late<Name<T, N2>, Z>,
  merge:
    | ((
        old: ValueOf<T, N2, V>,
        next: ValueOf<T, N2, V>,
        key: ValueOf<T, N, K>,
      ) => ValueOf<T, N2, V>)
    | AlsoInferred<(old: V, next: V, key: K) => V, N2>
    | undefined,
  factory: () => M,
): Collector<T, FilledMap<M, ValueOf<T, N, K>, ValueOf<T, N2, V>>>
export function toMap<
  T extends W,
  const K,
  M extends Map<ValueOf<T, N, K>, T>,
  W = T,
  N extends NameOf<T> = never,
  Z extends number = 0,
>(
  key: ((element: W) => K) | Late<Name<T, N>, Z>,
  value: undefined,
  merge: ((old: T, next: T, key: ValueOf<T, N, K>) => T) | undefined,
  factory: () => M,
): Collector<Input<T, W>, FilledMap<M, ValueOf<T, N, K>, T>>
export function toMap(
  key?: Picker<never>,
  value?: Picker<never>,
  merge?: Merge<unknown, unknown>,
  factory?: () => Map<unknown, unknown>,
): Collector<never, Map<unknown, unknown>> {
  checkCall('toMap', arguments, 4)
  const [keyOf, valueOf] = accessors('toMap', key, value)
  checkOptionalFunction('toMap', 'merge', merge)
  checkOptionalFunction('toMap', 'factory', factory)
  if (factory && merge) {
    // A preset entry is the first to be merged, so the factory's map is filled as elements come.
    const entryOf = (element: never): [unknown, unknown] => [keyOf(element), valueOf(element)]
    return folding(
      'toMap',
      mappingInto(
        entryOf,
        filling(() => factoryTarget(factory, merge)),
      ),
    )
  }
  return folding<never, Entries, Entries>('toMap', {
    init: () => new Map(),
    step: (element, entries) => insert('toMap', entries, keyOf(element), valueOf(element), merge),
    combine: (into, from) => from.forEach((item, id) => insert('toMap', into, id, item, merge)),
    regroups: !!merge,
    finish(entries) {
      if (!factory) return entries
      const { add, container } = factoryTarget(factory, undefined)
      for (const entry of entries) add(entry)
      return container
    },
  })
}
