import { EXPLAINS } from '../../../core/checks/wording.js'
import type { Fold } from '../../../core/fold/fold.js'
import { watchNewGroup } from '../../../core/warnings/lookAlikes.js'
import { childOf, storedKey, type Trie } from '../../../core/keys/trie.js'
import type { Scope } from '../../../core/sequence/scope.js'

interface Group<S> {
  keys: unknown[]
  /** The caller sets it when the group is new. */
  state: S | undefined
}

interface Rows<S> {
  /** Nested Maps, one level for each key. The last level holds the groups. */
  levels: Trie
  /** Turns equal content keys into the same object, so that the levels can be plain Maps. */
  contents: Trie
  /** In first-seen order. */
  groups: Group<S>[]
  scope: Scope | undefined
}

export const noRows = <S>(scope?: Scope): Rows<S> => ({
  levels: new Map(),
  contents: new Map(),
  groups: [],
  scope,
})

export function keysOfRow<T>(parts: ((value: T) => unknown)[], value: T): unknown[] {
  const keys = new Array<unknown>(parts.length)
  for (let at = 0; at < parts.length; at++) {
    const part = parts[at]
    const key = part(value)
    // A key is shown as a Map would store it, and a Map turns -0 into 0.
    keys[at] = key === 0 ? 0 : key
  }
  return keys
}

/** The group with these keys. A new one keeps the array. */
export function groupOfKeys<S>({ levels, contents, groups }: Rows<S>, keys: unknown[]): Group<S> {
  let level = levels
  let id = storedKey('aggregateBy', contents, keys[0])
  for (let at = 1; at < keys.length; at++) {
    level = childOf(level, id)
    id = storedKey('aggregateBy', contents, keys[at])
  }
  let group = level.get(id) as Group<S> | undefined
  if (!group) {
    if (EXPLAINS) watchNewGroup('aggregateBy', groups, keys)
    level.set(id, (group = { keys, state: undefined }))
    groups.push(group)
  }
  return group
}

/**
 * Groups by several keys, without using a tuple as the key. `rowOf` makes a group's row, and may
 * change the array of keys that it gets.
 */
export function rowsFold<T, S, R>(
  parts: ((value: T) => unknown)[],
  fold: Fold<T, S, unknown>,
  rowOf: (keys: unknown[], state: S) => R,
): Fold<T, Rows<S>, R[]> {
  const { init, step, combine, regroups } = fold
  const stateOf = (rows: Rows<S>, keys: unknown[]): S =>
    (groupOfKeys(rows, keys).state ??= init(rows.scope))
  return {
    init: noRows,
    step: (value, rows) => step(value, stateOf(rows, keysOfRow(parts, value))),
    combine:
      combine &&
      ((into, from) =>
        from.groups.forEach(({ keys, state }) => combine(stateOf(into, [...keys]), state!))),
    regroups,
    nested: [fold],
    finish: ({ groups }) => groups.map(({ keys, state }) => rowOf(keys, state!)),
  }
}
