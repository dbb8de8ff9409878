// Fills the cells of `pivotTable`.
import { stepUnlessDone } from '../../../core/fold/downstream.js'
import type { Downstream } from '../../../core/fold/fold.js'
import { withScope } from '../../../core/sequence/scope.js'
import { type Axis, END, type Heading } from './axis.js'

/** The headings of an axis, numbered in reading order. The total of all comes after the last. */
interface Numbering {
  /** The innermost heading of each element, by position. */
  leafAt: Int32Array
  /** The heading above each heading, and `END` above the total. */
  parentOf: number[]
}

function numbered({ root, size }: Axis): Numbering {
  const leafAt = new Int32Array(root.next.length)
  const parentOf: number[] = []
  function visit({ children, hidesOther, first, next }: Heading, index: number): void {
    if (!children || hidesOther)
      for (let position = first; position !== END; position = next[position])
        leafAt[position] = index
    if (children) for (const child of children) visit(child, parentOf.push(index) - 1)
  }
  visit(root, size - 1)
  parentOf.push(END)
  return { leafAt, parentOf }
}

/**
 * The results by row and then by column, each in reading order with the total last. An element goes
 * to its own cell and to every subtotal above it.
 *
 * Each outermost row is filled together with the rows inside it. One row at a time would jump about
 * in memory far more, and all rows at once would keep every state alive, which slows down a median.
 */
export function cellsOf(
  elements: unknown[],
  rows: Axis,
  columns: Axis,
  fold: Downstream<unknown, unknown>,
): unknown[][] {
  const { init, finish } = fold
  const step = stepUnlessDone(fold)
  const { leafAt: rowAt, parentOf: rowAbove } = numbered(rows)
  const { leafAt: columnAt, parentOf: columnAbove } = numbered(columns)
  return withScope((scope) => {
    const table = rowAbove.map(() => new Array<unknown>(columns.size))
    function add(position: number, row: number): void {
      const element = elements[position]
      const states = table[row] as object[]
      for (let column = columnAt[position]; column !== END; column = columnAbove[column])
        step(element, (states[column] ??= init(scope)))
    }
    /** Each state makes way for its result, so that a large table is not held twice. */
    function finishRow(cells: unknown[]): void {
      for (let column = 0; column < cells.length; column++)
        cells[column] = finish(cells[column] ?? init(scope))
    }

    const total = rows.size - 1
    let finished = 0
    for (const { first, next } of rows.root.children ?? []) {
      for (let position = first; position !== END; position = next[position])
        for (let row = rowAt[position]; row !== total; row = rowAbove[row]) add(position, row)
      do finishRow(table[finished++])
      while (finished < total && rowAbove[finished] !== total)
    }
    for (let position = 0; position < elements.length; position++) add(position, total)
    finishRow(table[total])
    return table
  })
}
