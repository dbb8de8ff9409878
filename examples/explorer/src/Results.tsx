import { useMemo } from 'react'
import { Chart } from './Chart'
import { CodePanel } from './CodePanel'
import { Contained } from './Contained'
import { FlightList } from './FlightList'
import {
  cellCountOf,
  conditionsAt,
  type Flight,
  MOST_CELLS,
  pivotOf,
  type Span,
  trailTo,
} from './queries'
import { Table } from './Table'
import type { Change, View } from './view'

interface Props {
  flights: Flight[]
  span: Span
  view: View
  change: Change
  closeCell(): void
}

/** The table, the chart and the code, for the flights that passed the filters. */
export function Results({ flights, span, view: chosen, change, closeCell }: Props) {
  const { rows, columns, measures, sort, cell } = chosen
  const { cellCount, table } = useMemo(() => {
    const cellCount = cellCountOf(flights, rows, columns, measures)
    const table = cellCount > MOST_CELLS ? undefined : pivotOf(flights, rows, columns, measures)
    return { cellCount, table }
    // The lists are new whenever the address changes, so they are compared as text.
  }, [flights, JSON.stringify([rows, columns, measures])])
  // An address may name a column or a cell that this table does not have.
  const view =
    sort && table && trailTo(table.columns, sort.column) ? chosen : { ...chosen, sort: undefined }
  const conditions = cell && table && conditionsAt(table, view, cell)
  return (
    <>
      {table ? (
        <Contained name="The table" resetKey={chosen}>
          <Table table={table} view={view} change={change} />
        </Contained>
      ) : (
        <p role="alert">
          This table is too large: it would have {cellCount.toLocaleString('en-US')} cells, and the
          limit is {MOST_CELLS.toLocaleString('en-US')}. Remove a level, keep only its top few, or
          add a filter.
        </p>
      )}
      <div className="panels">
        <Contained name="The chart" resetKey={chosen}>
          <Chart flights={flights} span={span} view={view} change={change} />
        </Contained>
        {table && <CodePanel view={view} span={span} />}
      </div>
      {conditions && (
        <Contained name="The list of flights" resetKey={chosen}>
          <FlightList
            flights={flights}
            conditions={conditions}
            filters={view}
            onClose={closeCell}
          />
        </Contained>
      )}
    </>
  )
}
