// The ids of `pivotTable`'s headings.
import { put } from '../../../core/keys/collections.js'
import { hasContent, temporalTypeOf } from '../../../core/equality/equality.js'
import type { Heading } from './axis.js'

/**
 * A maker of the ids on one axis. An id is the text of each key from the top level down. Only
 * strings are quoted, so two keys have the same text only if they are equal.
 */
export function idMaker(): (parentId: string, heading: Heading) => string {
  const numbers = new Map<unknown, number>()
  function textOf(key: unknown): string {
    if (typeof key === 'string') return JSON.stringify(key)
    if (typeof key === 'bigint') return `${key}n`
    if (Array.isArray(key)) return `[${Array.from(key, textOf)}]`
    if (hasContent(key))
      return temporalTypeOf(key) ? `${temporalTypeOf(key)}(${key})` : `Date(${+key})`
    if (Object(key) !== key && typeof key !== 'symbol') return `${key}`
    return `#${numbers.get(key) ?? put('pivotTable', numbers, key, numbers.size)}`
  }
  return (parentId, { key, others }) =>
    (parentId && `${parentId}/`) + (others ? 'other' : textOf(key))
}
