import type { PivotTable } from 'pipefold'
import { useMemo } from 'react'
import { Grid } from './Grid'
import type { Cell } from './queries'
import { sheetOf } from './sheet'
import type { Change, View } from './view'

interface Props {
  table: PivotTable<Cell>
  view: View
  change: Change
}

export function Table({ table, view, change }: Props) {
  // Opening a cell's flights leaves the sheet as it is.
  const sheet = useMemo(
    () => sheetOf(table, view),
    [table, JSON.stringify({ ...view, cell: undefined })],
  )
  return <Grid sheet={sheet} change={change} />
}
