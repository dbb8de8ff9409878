import { checkNoSurplus } from '../core/arguments/calls.js'
import type { Name, NameOf, ValueOf } from '../core/arguments/names.js'
import { type Picker, pickerOf } from '../core/arguments/picker.js'
import { fail } from '../core/checks/fail.js'
import { checkSyncFunction } from '../core/checks/functions.js'
import { downstreamOf, stepUnlessDone } from '../core/fold/downstream.js'
import { folding } from '../core/fold/folding.js'
import { put } from '../core/keys/collections.js'
import type { Scope } from '../core/sequence/scope.js'
import type { Collector, Output } from '../core/types.js'

/** A group of `nesting`, for code that treats all levels alike. */
export interface NestedGroup<K, R> {
  key: K
  value: R
  children: NestedGroup<K, R>[]
}

/** The groups of one level of `nesting`, whose key functions from there on give `K`. */
export type NestedGroups<K extends readonly unknown[], R> = K extends readonly [
  infer First,
  ...infer Rest,
]
  ? { key: First; value: R; children: NestedGroups<Rest, R> }[]
  : K extends readonly []
    ? []
    : NestedGroup<K[number], R>[]

type KeyOf<T, Key> = Key extends (value: never) => infer K ? K : T[Key & keyof T]

/** What each of a list of names and key functions picks from a `T`. */
type KeysOf<T, Keys extends readonly unknown[]> = { [I in keyof Keys]: KeyOf<T, Keys[I]> }

interface Branch {
  state: object
  /** Made on first need, since most nodes are leaves. */
  children: Map<unknown, Branch> | undefined
}

/**
 * A tree with the downstream's result at every level: the grand total at the root, and a level of
 * subtotals for each key. Leaves have `children: []`. The list may be built at run time. Each
 * element goes to the downstream once for each level and once for the root.
 *
 * @form `nesting([keyA, keyB], downstream)` gives `{ value, children }`, with a level for each
 *   key.
 * @param keys A property name or a key function for each level, outermost first.
 * @param downstream The collector that is run on each node of the tree, such as `counting()`. It
 *   defaults to `toArray()`.
 * @keywords subtotals, nested groups, drill down, multi level grouping, hierarchy, treemap, nest
 * @example
 * pipe(['a1', 'a2'], nesting([(id) => id[0]], counting()))
 * // => { value: 2, children: [{ key: 'a', value: 2, children: [] }] }
 */
export function nesting<T, const K extends readonly unknown[], R = T[], _ = unknown>(
  keys: { [I in keyof K]: (value: Output<T, _>) => K[I] },
  downstream?: Collector<Output<T, _>, R>,
): Collector<T, { value: Output<R, _>; children: NestedGroups<K, Output<R, _>> }>
export function nesting<
  T,
  const Keys extends readonly (((value: Output<T, _>) => unknown) | NameOf<T>)[],
  R = T[],
  _ = unknown,
>(
  keys: Keys,
  downstream?: Collector<Output<T, _>, R>,
): Collector<T, { value: Output<R, _>; children: NestedGroups<KeysOf<T, Keys>, Output<R, _>> }>
export function nesting<T, K, R = T[], _ = unknown, N extends NameOf<T> = never>(
  keys: readonly (((value: T) => K) | Name<T, N>)[],
  downstream?: Collector<T, R>,
): Collector<
  T,
  { value: Output<R, _>; children: NestedGroup<K | ValueOf<T, N, never>, Output<R, _>>[] }
>
export function nesting<T, R>(
  keys: readonly Picker<T>[],
  downstream?: Collector<T, R>,
): Collector<T, { value: R; children: NestedGroup<unknown, R>[] }> {
  checkNoSurplus('nesting', arguments, 2)
  if (!Array.isArray(keys))
    fail('nesting', 'keys', 'keys must be an array of names or functions', keys)
  const levels = Array.from(keys, (key: Picker<T>, at) =>
    pickerOf('nesting', `key ${at + 1}`, key, checkSyncFunction),
  )
  const fold = downstreamOf('nesting', downstream)
  const { init, combine, finish, regroups } = fold
  const step = stepUnlessDone(fold)

  const newBranch = (scope: Scope | undefined): Branch => ({
    state: init(scope),
    children: undefined,
  })
  const childOf = (node: Branch, key: unknown, scope: Scope | undefined): Branch =>
    (node.children ??= new Map()).get(key) ?? put('nesting', node.children, key, newBranch(scope))
  function merge(into: Branch, from: Branch, scope: Scope | undefined): void {
    combine?.(into.state, from.state)
    from.children?.forEach((child, key) => merge(childOf(into, key, scope), child, scope))
  }
  const resultOf = ({ state, children }: Branch): Omit<NestedGroup<unknown, R>, 'key'> => ({
    value: finish(state),
    children: Array.from(children ?? [], ([key, child]) => ({ key, ...resultOf(child) })),
  })

  return folding('nesting', {
    init: (scope) => ({ root: newBranch(scope), scope }),
    step(value: T, { root, scope }) {
      let node = root
      step(value, node.state)
      for (const key of levels) {
        node = childOf(node, key(value), scope)
        step(value, node.state)
      }
    },
    combine: combine && ((into, from) => merge(into.root, from.root, into.scope)),
    regroups,
    nested: [fold],
    finish: ({ root }) => resultOf(root),
  })
}
