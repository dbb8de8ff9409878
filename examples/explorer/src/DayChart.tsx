import * as Plot from '@observablehq/plot'
import { useEffect, useRef } from 'react'
import { byDay, type Flight } from './queries'
import { type Measure, MEASURES } from './view'

export function DayChart({ flights, measure }: { flights: Flight[]; measure: Measure }) {
  const box = useRef<HTMLDivElement>(null)
  useEffect(() => {
    const days = byDay(flights, measure)
    const title = ({ day, value, average }: (typeof days)[number]) =>
      `${day.toISOString().slice(0, 10)}: ${value}, average ${average?.toFixed(1) ?? 'unknown'}`
    const observer = new ResizeObserver(([{ contentRect }]) =>
      box.current?.replaceChildren(
        Plot.plot({
          width: contentRect.width,
          height: 260,
          marginLeft: 54,
          marginBottom: 36,
          style: { fontSize: '12px' },
          x: { label: null, ticks: contentRect.width / 90 },
          y: { label: null, grid: true, zero: true },
          marks: [
            Plot.dot(days, { x: 'day', y: 'value', r: 2.5, fill: 'var(--muted)', title }),
            Plot.lineY(days, { x: 'day', y: 'average', stroke: 'var(--accent)', strokeWidth: 2.5 }),
          ],
        }),
      ),
    )
    if (box.current) observer.observe(box.current)
    return () => observer.disconnect()
  }, [flights, measure])
  return (
    <section>
      <div className="heading">
        <h2>{MEASURES[measure]} by day, with a 7-day average</h2>
      </div>
      <div ref={box} className="chart" />
    </section>
  )
}
