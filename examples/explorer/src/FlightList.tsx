import { useEffect, useMemo, useRef, useState } from 'react'
import { type Flight, flightsAt } from './queries'
import type { View } from './view'

const PAGE = 100

interface Props {
  flights: Flight[]
  view: View
  cell: { row: string; column: string }
  onClose(): void
}

/** The flights behind a cell, in a dialog. */
export function FlightList({ flights, view, cell, onClose }: Props) {
  const behind = useMemo(
    () => flightsAt(flights, view, cell.row, cell.column),
    [flights, view, cell],
  )
  const [count, setCount] = useState(PAGE)
  const dialog = useRef<HTMLDialogElement>(null)
  useEffect(() => dialog.current?.showModal(), [])
  // The address names a cell that this table does not have.
  if (!behind) return null
  return (
    <dialog ref={dialog} aria-labelledby="behind" onClose={onClose}>
      <div className="heading">
        <h2 id="behind">
          {behind.length.toLocaleString('en-US')} {behind.length === 1 ? 'flight' : 'flights'}{' '}
          behind this cell
        </h2>
        <button onClick={() => dialog.current?.close()}>Close</button>
      </div>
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
    </dialog>
  )
}
