// Lays out the headings and the cells as the result of `pivotTable`.
import type { Axis, Heading } from './axis.js'
import { idMaker } from './ids.js'

interface Shown {
  children: Shown[]
  others?: unknown[]
}

/** The headings of an axis as the result has them. `show` gets a heading's place in reading order. */
function shown({ root }: Axis, show: (id: string, key: unknown, index: number) => Shown): Shown[] {
  const idOf = idMaker()
  let count = 0
  function addChildren({ children = [] }: Heading, parentId: string, list: Shown[]): Shown[] {
    for (const heading of children) {
      const id = idOf(parentId, heading)
      const result = show(id, heading.key, count++)
      if (heading.others) result.others = heading.others
      addChildren(heading, id, result.children)
      list.push(result)
    }
    return list
  }
  return addChildren(root, '', [])
}

/** `table` is what `cellsOf` gave. */
export function resultOf(rows: Axis, columns: Axis, table: unknown[][]): object {
  const cells = table.pop()!
  return {
    rows: shown(rows, (id, key, index) => ({
      id,
      key,
      total: table[index].pop(),
      cells: table[index],
      children: [],
    })),
    columns: shown(columns, (id, key, index) => ({
      id,
      key,
      total: cells[index],
      index,
      children: [],
    })),
    totals: { cells, total: cells.pop() },
  }
}
