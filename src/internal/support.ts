// The little that only compiled code needs.
import { checkNotData } from '../core/arguments/calls.js'
import { EXPLAINS } from '../core/checks/wording.js'
import { put } from '../core/keys/collections.js'

// For a module that has a Map, Set or String of its own.
export const GlobalMap = Map
export const GlobalSet = Set
export const textOf = (value: unknown): string => String(value)

export function explainData(name: string, first: unknown): void {
  if (EXPLAINS) checkNotData(name, first)
}

/** The groups that `groupingOver` starts with. */
export function openGroups<K>(name: string, keys: K[], init: () => object): Map<K, object> {
  const groups = new Map<K, object>()
  for (const key of keys) if (!groups.has(key)) put(name, groups, key, init())
  return groups
}
