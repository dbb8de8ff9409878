import { useEffect, useMemo, useState } from 'react'
import { CodePanel } from './CodePanel'
import { Controls } from './Controls'
import { loadFlights } from './data'
import { DayChart } from './DayChart'
import { FlightList } from './FlightList'
import { Grid } from './Grid'
import { conditionsAt, filtered, type Flight, pivotOf, trailTo, valuesOf } from './queries'
import { useView } from './view'

/** The address of pipefold's site. It is set only when the explorer is built as a part of it. */
const SITE: string | undefined = import.meta.env.VITE_SITE

function Explorer({ all }: { all: Flight[] }) {
  const choices = useMemo(
    () => ({ states: valuesOf(all, 'originState'), months: valuesOf(all, 'month') }),
    [all],
  )
  const { view: chosen, change, closeCell } = useView(choices)
  const { state, month, delay, rows, columns, measures, sort } = chosen
  const flights = useMemo(() => filtered(all, { state, month, delay }), [all, state, month, delay])
  // The lists are new whenever the address changes, so they are compared as text.
  const shape = JSON.stringify([rows, columns, measures])
  const table = useMemo(() => pivotOf(flights, rows, columns, measures), [flights, shape])
  // A sort by a column that the table does not have is left out.
  const view =
    sort && !trailTo(table.columns, sort.column) ? { ...chosen, sort: undefined } : chosen
  const conditions = view.cell && conditionsAt(table, view, view.cell)
  return (
    <>
      <Controls view={view} change={change} choices={choices} />
      <p role="status" className="note">
        {flights.length
          ? `${flights.length.toLocaleString('en-US')} flights. Click a number to see those behind it.`
          : 'No flights match these filters.'}
      </p>
      {flights.length > 0 && (
        <>
          <Grid pivot={table} view={view} change={change} />
          <div className="panels">
            <DayChart flights={flights} measure={measures[0]} />
            <CodePanel view={view} />
          </div>
        </>
      )}
      {conditions && (
        <FlightList flights={flights} conditions={conditions} filters={view} onClose={closeCell} />
      )}
    </>
  )
}

export function App() {
  const [loaded, setLoaded] = useState<Flight[] | Error>()
  useEffect(
    () => void loadFlights().then(setLoaded, (error) => setLoaded(Error(error.message))),
    [],
  )
  return (
    <main>
      <header className="heading">
        <h1>Flight explorer</h1>
        {SITE && <a href={SITE}>pipefold home</a>}
      </header>
      {!loaded && <p role="status">Loading the flights…</p>}
      {loaded instanceof Error && (
        <p role="alert">
          The flights could not be loaded: {loaded.message}. Reload the page to try again.
        </p>
      )}
      {Array.isArray(loaded) && <Explorer all={loaded} />}
      <p className="note">
        Made with pipefold. The data is a sample of US flights in early 2001, from the Bureau of
        Transportation Statistics through{' '}
        <a href="https://github.com/vega/vega-datasets">vega-datasets</a>. Delays are in minutes,
        and a flight is late from 15.
      </p>
    </main>
  )
}
