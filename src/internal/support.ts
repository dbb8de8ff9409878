// The little that only compiled code needs.
import { checkNotData } from '../core/arguments/calls.js'
import { EXPLAINS } from '../core/checks/wording.js'

// For a module that has a Map, Set or String of its own.
export const GlobalMap = Map
export const GlobalSet = Set
export const textOf = (value: unknown): string => String(value)

export function explainData(name: string, first: unknown): void {
  if (EXPLAINS) checkNotData(name, first)
}
