import { checkSyncFunction } from '../../core/checks/functions.js'
import { checkIterable } from '../../core/checks/iterables.js'

export function checkJoin(name: string, other: unknown, key: unknown, otherKey: unknown): void {
  checkIterable(name, 'other', other)
  checkSyncFunction(name, 'key', key)
  checkSyncFunction(name, 'otherKey', otherKey)
}
