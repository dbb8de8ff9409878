// Turns the column headings of a pivot into TanStack Table's grouped columns.
import {
  type ColumnDef,
  createExpandedRowModel,
  metaHelper,
  rowExpandingFeature,
  tableFeatures,
} from '@tanstack/react-table'
import type { PivotColumn, PivotRow } from 'pipefold'
import type { Cell } from './queries'
import { type Measure, MEASURES, type View } from './view'

export interface Meta {
  label: string
  /** The pivot's column that this is, or stands under. The grand total has none. */
  column: PivotColumn<Cell> | undefined
  /** Only on the lowest header row, where each column shows one measure. */
  measure?: Measure
  canOpen?: boolean
  isTotal?: boolean
}

export const features = tableFeatures({
  rowExpandingFeature,
  expandedRowModel: createExpandedRowModel(),
  columnMeta: metaHelper<Meta>(),
})

type Definition = ColumnDef<typeof features, PivotRow<Cell>>

export function definitionsOf(
  headings: PivotColumn<Cell>[],
  { columns: levels, measures, closedColumns }: View,
): Definition[] {
  /** The measures of a column, under enough headers to reach down from `depth`. The first says `label`. */
  function measuresOf(
    column: PivotColumn<Cell> | undefined,
    depth: number,
    label: string,
    isTotal: boolean,
  ): Definition[] {
    const id = `${column?.id} below ${depth}`
    return depth < levels.length
      ? [{ id, meta: { label, column }, columns: measuresOf(column, depth + 1, '', isTotal) }]
      : measures.map((measure) => ({
          id: `${id} ${measure}`,
          meta: { label: MEASURES[measure], column, measure, isTotal },
        }))
  }
  function groupOf(column: PivotColumn<Cell>, depth: number): Definition {
    const canOpen = column.children.length > 0
    const children = closedColumns.includes(column.id) ? [] : column.children
    return {
      id: column.id,
      meta: { label: String(column.key), column, canOpen },
      columns: [
        ...children.map((child) => groupOf(child, depth + 1)),
        ...measuresOf(column, depth + 1, 'Total', canOpen),
      ],
    }
  }
  return [
    ...headings.map((column) => groupOf(column, 0)),
    ...measuresOf(undefined, 0, 'Total', true),
  ]
}
