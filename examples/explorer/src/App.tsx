import { useEffect, useMemo, useState } from 'react'
import { Contained } from './Contained'
import { Controls } from './Controls'
import { loadFlights } from './data'
import { filtered, type Flight, spanOf, valuesOf } from './queries'
import { Results } from './Results'
import { useView } from './view'

/** The address of pipefold's site. It is set only when the explorer is built as a part of it. */
const SITE: string | undefined = import.meta.env.VITE_SITE

function Explorer({ all }: { all: Flight[] }) {
  const choices = useMemo(
    () => ({ states: valuesOf(all, 'originState'), months: valuesOf(all, 'month') }),
    [all],
  )
  const { view, change, closeCell } = useView(choices)
  const { state, month, delay } = view
  const flights = useMemo(() => filtered(all, { state, month, delay }), [all, state, month, delay])
  return (
    <>
      <Controls view={view} change={change} choices={choices} />
      <p role="status" className="note">
        {flights.length
          ? `${flights.length.toLocaleString('en-US')} flights. Click a number to see those behind it.`
          : 'No flights match these filters.'}
      </p>
      {flights.length > 0 && (
        <Contained name="This view" resetKey={view}>
          <Results
            flights={flights}
            span={spanOf(choices.months, view)}
            view={view}
            change={change}
            closeCell={closeCell}
          />
        </Contained>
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
      {Array.isArray(loaded) && (
        <Contained name="The explorer">
          <Explorer all={loaded} />
        </Contained>
      )}
      <p className="note">
        Made with pipefold. The data is a sample of US flights in early 2001, from the Bureau of
        Transportation Statistics through{' '}
        <a href="https://github.com/vega/vega-datasets">vega-datasets</a>. Delays are in minutes,
        and a flight is late from 15.
      </p>
    </main>
  )
}
