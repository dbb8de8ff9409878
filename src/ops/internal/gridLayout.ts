// Lays out each axis of `pivotGrid`.
import type { PivotColumn, PivotRow, PivotTable } from '../../collectors/internal/pivot/types.js'
import type { PivotGridColumn, PivotGridHeaderCell, PivotGridRow } from './gridTypes.js'

type Table = PivotTable<unknown>
type Row = PivotRow<unknown>
type Column = PivotColumn<unknown>
type HeaderCell = PivotGridHeaderCell<unknown>

export function columnsOf(
  table: Table,
  isOpen: (column: Column, depth: number) => unknown,
  totals: boolean,
): { columns: PivotGridColumn<unknown>[]; header: HeaderCell[][] } {
  const columns: PivotGridColumn<unknown>[] = []
  const header: HeaderCell[][] = []
  /** The cell right above each column, with its line. */
  const lowest: [HeaderCell, number][] = []

  function addHeaderCell(line: number, heading: Column | undefined, isTotal: boolean): HeaderCell {
    const cell = { key: heading?.key, heading, isTotal, colSpan: 1, rowSpan: 1 }
    header[line] ??= []
    header[line].push(cell)
    return cell
  }
  function addColumn(
    line: number,
    path: unknown[],
    heading: Column | undefined,
    isTotal: boolean,
  ): void {
    columns.push({ path, heading, isTotal })
    lowest.push([addHeaderCell(line, heading, isTotal), line])
  }
  /** Adds the children of `parent`, and then their total. */
  function addGroup(children: Column[], parentPath: unknown[], parent?: Column): void {
    const depth = parentPath.length
    for (const heading of children) {
      const path = [...parentPath, heading.key]
      if (heading.children.length && isOpen(heading, depth)) {
        const cell = addHeaderCell(depth, heading, false)
        const start = columns.length
        addGroup(heading.children, path, heading)
        cell.colSpan = columns.length - start
      } else addColumn(depth, path, heading, false)
    }
    if (totals || !children.length) addColumn(depth, parentPath, parent, true)
  }

  addGroup(table.columns, [])
  for (const [cell, line] of lowest) cell.rowSpan = header.length - line
  return { columns, header }
}

export function rowsOf(
  table: Table,
  isOpen: (row: Row, depth: number) => unknown,
  totals: boolean,
  columns: PivotGridColumn<unknown>[],
): PivotGridRow<unknown>[] {
  const rows: PivotGridRow<unknown>[] = []

  function addRow(path: unknown[], heading: Row | undefined, isTotal: boolean): void {
    const { cells, total } = heading ?? table.totals
    const inLine = columns.map((column) => (column.heading ? cells[column.heading.index] : total))
    rows.push({ path, heading, isTotal, cells: inLine })
  }
  function addRows(headings: Row[], parentPath: unknown[]): void {
    for (const heading of headings) {
      const path = [...parentPath, heading.key]
      const showsChildren = !!(heading.children.length && isOpen(heading, parentPath.length))
      if (totals || !showsChildren) addRow(path, heading, showsChildren)
      if (showsChildren) addRows(heading.children, path)
    }
  }

  addRows(table.rows, [])
  if (totals || !table.rows.length) addRow([], undefined, true)
  return rows
}
