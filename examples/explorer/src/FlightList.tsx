import { type MouseEvent, useLayoutEffect, useRef, useState } from 'react'
import { type Condition, type Flight, flightsWith } from './queries'
import { FIELDS, type Filters } from './view'

const PAGE = 100

interface Props {
  flights: Flight[]
  conditions: Condition[]
  filters: Filters
  onClose(): void
}

const inOrder = new Intl.Collator('en-US', { numeric: true }).compare

/** The flights behind a cell, in a dialog. */
export function FlightList({ flights, conditions, filters, onClose }: Props) {
  const behind = flightsWith(flights, conditions)
  const [count, setCount] = useState(PAGE)
  const dialog = useRef<HTMLDialogElement>(null)
  useLayoutEffect(() => {
    const element = dialog.current
    element?.showModal()
    // Closing it before it is removed gives the focus back to the number.
    return () => element?.close()
  }, [])

  // The content fills the dialog, so the dialog itself is the target only on its backdrop. Neither
  // a selection that ends there nor the second half of the double click that opened it may close it.
  const pressedOutside = useRef(false)
  function onMouseDown({ target, detail: clicks }: MouseEvent): void {
    pressedOutside.current = target === dialog.current && clicks < 2
  }
  const names = [
    ...conditions.map(({ field, key }) => `${FIELDS[field]}: ${key}`),
    filters.state && `from ${filters.state}`,
    filters.month && `in ${filters.month}`,
    filters.delay && `at least ${filters.delay} minutes late`,
  ].filter(Boolean)
  return (
    <dialog
      ref={dialog}
      aria-labelledby="behind which"
      onMouseDown={onMouseDown}
      onClick={({ target }) =>
        target === dialog.current && pressedOutside.current && dialog.current?.close()
      }
      // In development, React closes and reopens it once.
      onClose={({ currentTarget }) => !currentTarget.open && onClose()}
    >
      <header>
        <div className="heading">
          <h2 id="behind">
            {behind.length.toLocaleString('en-US')} {behind.length === 1 ? 'flight' : 'flights'}{' '}
            behind this cell
          </h2>
          <button onClick={() => dialog.current?.close()}>Close</button>
        </div>
        <p id="which">{names.join(' · ') || 'All flights'}</p>
      </header>
      <div className="list" tabIndex={0} role="group" aria-label="The flights">
        {conditions.map(
          ({ field, key, others }, at) =>
            others && (
              // A long list of keys starts closed, so that the flights are in view.
              <details key={at} className="note" open={others.length <= 50}>
                <summary>{`${FIELDS[field]} “${key}” holds ${others.length} ${others.length === 1 ? 'key' : 'keys'}`}</summary>
                {others.map(String).sort(inOrder).join(', ')}
              </details>
            ),
        )}
        <table>
          <thead>
            <tr>
              {['Time', 'From', 'To', 'Miles', 'Delay'].map((name) => (
                <th key={name}>{name}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {behind.slice(0, count).map((f, at) => (
              <tr key={at}>
                {[
                  f.date,
                  `${f.origin}, ${f.originState}`,
                  `${f.destination}, ${f.destinationState}`,
                  f.distance,
                  f.delay,
                ].map((value, index) => (
                  <td key={index}>{value}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
        {count < behind.length && (
          <button onClick={() => setCount(count * 2)}>
            Show more than these {count.toLocaleString('en-US')}
          </button>
        )}
      </div>
    </dialog>
  )
}
