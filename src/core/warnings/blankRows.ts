// A blank row that `toTree` takes for the parent of every root. Its errors name that mistake too.
import { showKey } from '../equality/equality.js'
import { harmlessly, warn } from './warn.js'

/** The ids that a blank row has, such as the empty last line of a CSV file. */
export const BLANK_IDS: unknown[] = [null, undefined, '']

/* @__NO_SIDE_EFFECTS__ */
export function blankRow(id: unknown, effect: string): string {
  return `a row has the blank id ${showKey(id)}, ${effect}. Filter out blank rows, such as an empty last line of a CSV file.`
}

interface Row {
  value: unknown
  parent: unknown
}

/** A real root may have a blank id too, as in `{ path: '', parent: null }`. */
function isBlankRow(id: unknown, { value, parent }: Row): boolean {
  if (id === '' && parent !== undefined) return false
  const cells = Object.values(Object.getOwnPropertyDescriptors(Object(value)))
  return cells.every((cell) => !cell.enumerable || BLANK_IDS.includes(cell.value))
}

export function warnOfBlankRoot(
  rows: Map<unknown, Row>,
  nodes: Map<unknown, { children: unknown[] }>,
): void {
  for (const id of BLANK_IDS) {
    if (!nodes.get(id)?.children.length) continue
    harmlessly(() => {
      if (isBlankRow(id, rows.get(id)!))
        warn('toTree', blankRow(id, 'so the roots have become its children'))
    })
  }
}
