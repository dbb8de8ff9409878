// Turns the keys of `pivotTable`'s elements into small integers, which are quick to group by.
import { put } from '../../../core/keys/collections.js'
import { checkPadding } from '../groups/padding.js'
import type { Level } from './levels.js'

export interface CodedLevel {
  level: Level
  /** The code of each distinct key, counted from 0 as first seen. */
  codes: Map<unknown, number>
  /** The code of each element's key, by the element's position. */
  codeAt: Int32Array
}

/** The fewest rows or columns that an axis with these keys can have, its total included. */
export function fewestLines(axis: CodedLevel[]): number {
  let [lines, headings] = [1, 1]
  /** Whether every element is under a heading of the level above. */
  let showsAll = true
  for (const { level, codes } of axis) {
    const { fixed, top, minShare, showOther } = level
    if (fixed) headings *= fixed.size
    else headings = showsAll && minShare === undefined ? Math.min(codes.size, top) : 0
    lines += headings
    showsAll &&= showOther
  }
  return lines
}

export const checkCells = (count: number): void => checkPadding('pivotTable', 'cells', count)

/** Calls each key function once for each element. It stops as soon as the table is sure to be too large. */
export function codeKeys(elements: unknown[], axes: Level[][]): CodedLevel[][] {
  const [rows, columns] = axes.map((levels) =>
    levels.map((level) => ({
      level,
      codes: new Map<unknown, number>(),
      codeAt: new Int32Array(elements.length),
    })),
  )
  const checkSize = (): void => checkCells(fewestLines(rows) * fewestLines(columns))
  checkSize()
  const levels = [...rows, ...columns]
  for (let position = 0; position < elements.length; position++) {
    const element = elements[position]
    for (let at = 0; at < levels.length; at++) {
      const { level, codes, codeAt } = levels[at]
      const { keyOf } = level
      const key = keyOf(element)
      let code = codes.get(key)
      if (code === undefined) {
        code = put('pivotTable', codes, key, codes.size)
        checkSize()
      }
      codeAt[position] = code
    }
  }
  return [rows, columns]
}
