import type { PivotTable } from 'pipefold'
import { useMemo } from 'react'
import { downloadCsv } from './download'
import { Grid } from './Grid'
import { type Cell, linesOf, trailTo } from './queries'
import { sheetOf } from './sheet'
import { type Change, MEASURES, type Sort, type View } from './view'

interface Props {
  table: PivotTable<Cell>
  view: View
  change: Change
}

/** The arrow in a sorted column's header may be scrolled away, or inside a closed column. */
function sortText(table: PivotTable<Cell>, { column, measure, direction }: Sort): string {
  const keys = trailTo(table.columns, column)?.map(({ key }) => key) ?? []
  const first = direction === 'asc' ? 'least' : 'greatest'
  return `Sorted by ${MEASURES[measure].toLowerCase()} in ${keys.join(' › ') || 'total'}, ${first} first.`
}

export function Table({ table, view, change }: Props) {
  // Opening a cell's flights leaves the sheet as it is.
  const sheet = useMemo(
    () => sheetOf(table, view),
    [table, JSON.stringify({ ...view, cell: undefined })],
  )
  return (
    <>
      <Grid sheet={sheet} change={change} />
      <div className="heading">
        <button onClick={() => downloadCsv('flights.csv', linesOf(table, view))}>
          Download CSV
        </button>
        {view.sort && (
          <>
            <span className="note">{sortText(table, view.sort)}</span>
            <button onClick={() => change({ sort: undefined })}>Clear the sort</button>
          </>
        )}
      </div>
    </>
  )
}
