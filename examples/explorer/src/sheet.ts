// What stands at each place of the table. Grid.tsx draws it, and keys.ts moves about in it.
import type { PivotGrid, PivotGridHeaderCell, PivotTable } from 'pipefold'
import { NUMBER, PERCENT } from './format'
import { type Cell, gridOf, isShare, numberAt } from './queries'
import { FIELDS, type Measure, MEASURES, toggled, type View } from './view'

/** The first number is at 0, 0. So the header's rows are negative, and so is the column of labels. */
export type Place = { row: number; column: number }

export const LABELS = -1

/** One cell of the table, with the place of its top left corner. */
export interface Box extends Place {
  kind: 'corner' | 'group' | 'measure' | 'label' | 'number'
  text: string
  rowSpan?: number
  colSpan?: number
  /** What a click on it changes. */
  action?: Partial<View>
  isOpen?: boolean
  isTotal?: boolean
  depth?: number
  direction?: 'asc' | 'desc'
}

export interface Sheet {
  first: Place
  /** The grand total. */
  last: Place
  boxAt(place: Place): Box
  table: PivotTable<Cell>
  /** The ids of the pivot's columns that are shown. */
  columnIds: string[]
  measures: Measure[]
}

type Placed = PivotGridHeaderCell<Cell> & { line: number; start: number }

/** For each line of the header, the cell that covers each column. */
function placed({ header }: PivotGrid<Cell>): Placed[][] {
  const lines = header.map((): Placed[] => [])
  for (const [line, cells] of header.entries()) {
    let next = 0
    for (const cell of cells) {
      // Skip the columns that a cell of an earlier line reaches down to.
      while (lines[line][next]) next++
      const here = { ...cell, line, start: next }
      for (const covered of lines.slice(line, line + cell.rowSpan))
        for (let offset = 0; offset < cell.colSpan; offset++) covered[next + offset] = here
    }
  }
  return lines
}

export function sheetOf(table: PivotTable<Cell>, view: View): Sheet {
  const { measures, show, sort, closedRows, closedColumns } = view
  const grid = gridOf(table, view)
  const header = placed(grid)
  // The names of the measures are one more line, below those of the pivot's header.
  const first = { row: -header.length - 1, column: LABELS }
  const last = { row: grid.rows.length - 1, column: grid.columns.length * measures.length - 1 }

  // Each of the pivot's columns is repeated for each measure.
  const indexAt = (column: number): number => Math.floor(column / measures.length)
  const measureAt = (column: number) => measures[column % measures.length]

  const corner: Box = {
    ...first,
    kind: 'corner',
    text: view.rows.map(({ key }) => FIELDS[key]).join(' › '),
    rowSpan: -first.row,
  }
  function groupBox({ row, column }: Place): Box {
    const { heading, isTotal, line, start, rowSpan, colSpan } =
      header[row - first.row][indexAt(column)]
    const box: Box = {
      kind: 'group',
      row: first.row + line,
      column: start * measures.length,
      rowSpan,
      colSpan: colSpan * measures.length,
      text: isTotal ? 'Total' : String(heading?.key),
    }
    if (isTotal || !heading?.children.length) return box
    const action = { closedColumns: toggled(closedColumns, heading.id) }
    return { ...box, action, isOpen: !closedColumns.includes(heading.id) }
  }
  function measureBox(place: Place): Box {
    const column = grid.columns[indexAt(place.column)].heading?.id ?? ''
    const measure = measureAt(place.column)
    const direction =
      sort?.column === column && sort.measure === measure ? sort.direction : undefined
    const next = direction === 'asc' ? undefined : direction ? 'asc' : 'desc'
    const action: Partial<View> = { sort: next && { column, measure, direction: next } }
    return { ...place, kind: 'measure', text: MEASURES[measure], direction, action }
  }
  function labelBox(place: Place): Box {
    const { heading, path, isTotal } = grid.rows[place.row]
    if (!heading) return { ...place, kind: 'label', text: 'Total', isTotal }
    const box: Box = {
      ...place,
      kind: 'label',
      text: String(heading.key),
      depth: path.length - 1,
      isTotal,
    }
    if (!heading.children.length) return box
    return { ...box, action: { closedRows: toggled(closedRows, heading.id) }, isOpen: isTotal }
  }
  function numberBox(place: Place): Box {
    const row = grid.rows[place.row]
    const column = grid.columns[indexAt(place.column)]
    const measure = measureAt(place.column)
    const number = numberAt(table, show, row.heading, column.heading, measure)
    return {
      ...place,
      kind: 'number',
      text: number === undefined ? '–' : (isShare(show, measure) ? PERCENT : NUMBER).format(number),
      isTotal: row.isTotal || column.isTotal,
      action: { cell: { row: row.heading?.id ?? '', column: column.heading?.id ?? '' } },
    }
  }
  function boxAt(place: Place): Box {
    if (place.column === LABELS) return place.row < 0 ? corner : labelBox(place)
    if (place.row >= 0) return numberBox(place)
    return place.row === -1 ? measureBox(place) : groupBox(place)
  }
  const columnIds = grid.columns.map(({ heading }) => heading?.id ?? '')
  return { first, last, boxAt, table, columnIds, measures }
}

/** Where a column of one sheet is in another. If it is gone, the next one that remains stands in. */
export function columnIn(sheet: Sheet, before: Sheet, column: number): number {
  const at = Math.floor(column / before.measures.length)
  const measure = sheet.measures.indexOf(before.measures[column % before.measures.length])
  const indexes = new Map(sheet.columnIds.map((id, index) => [id, index]))
  // Every table has a grand total, so it stands in for no other column.
  const id = before.columnIds.slice(at).find((id, later) => indexes.has(id) && (id || !later))
  const index = id === undefined ? undefined : indexes.get(id)
  return index === undefined ? 0 : index * sheet.measures.length + Math.max(measure, 0)
}
