import * as Plot from '@observablehq/plot'
import { useEffect, useMemo, useRef } from 'react'
import { NUMBER } from './format'
import { byDay, byWeek, type Flight, type Span } from './queries'
import { Select } from './Select'
import { type Change, isIn, type Measure, MEASURES, type Unit, UNITS, type View } from './view'

interface Point {
  date: Date
  value: number | undefined
  /** Where the line passes, if it does. */
  line: number | undefined
  isPartial: boolean
  tip: string
}

const valueText = (value: number | undefined): string =>
  value === undefined ? 'no flights' : NUMBER.format(value)

function pointsOf(flights: Flight[], measure: Measure, unit: Unit, span: Span): Point[] {
  if (unit === 'day')
    return byDay(flights, measure, span).map(({ period, value, average }) => ({
      date: new Date(period),
      value,
      line: average,
      isPartial: false,
      tip: `${period}: ${valueText(value)}${average === undefined ? '' : `, average ${NUMBER.format(average)}`}`,
    }))
  // A part of a week has fewer flights, so a line through it would show a drop that did not happen.
  return byWeek(flights, measure, span).map(({ period, value, days }) => ({
    date: new Date(period),
    value,
    line: days === 7 ? value : undefined,
    isPartial: days !== 7,
    tip: `Week of ${period}: ${valueText(value)}${days === 7 ? '' : `, in ${days} of its 7 days`}`,
  }))
}

/** For days, how many ticks Plot should choose. For weeks, the Mondays, since Plot would choose Sundays. */
function ticksOf(points: Point[], unit: Unit, width: number): number | Date[] {
  const most = width / 90
  if (unit === 'day') return most
  return points
    .map(({ date }) => date)
    .filter((_, at) => at % Math.ceil(points.length / most) === 0)
}

const plotOf = (points: Point[], unit: Unit, width: number) =>
  Plot.plot({
    width,
    height: 260,
    marginLeft: 66,
    marginBottom: 36,
    style: { fontSize: '12px' },
    x: { label: null, ticks: ticksOf(points, unit, width), inset: 6 },
    y: { label: null, grid: true, zero: true },
    marks: [
      Plot.dot(points, {
        x: 'date',
        y: 'value',
        r: points.length > 20 ? 2 : 3.5,
        stroke: 'var(--muted)',
        fill: (point: Point) => (point.isPartial ? 'var(--page)' : 'var(--muted)'),
        ariaLabel: 'tip',
      }),
      Plot.lineY(points, { x: 'date', y: 'line', stroke: 'var(--accent)', strokeWidth: 2.5 }),
      Plot.tip(points, Plot.pointerX({ x: 'date', y: 'value', title: 'tip', fill: 'var(--page)' })),
    ],
  })

interface Props {
  flights: Flight[]
  span: Span
  view: View
  change: Change
}

export function Chart({ flights, span, view, change }: Props) {
  const { unit, chart: measure = view.measures[0] } = view
  const points = useMemo(
    () => pointsOf(flights, measure, unit, span),
    [flights, measure, unit, span.from, span.to],
  )
  const box = useRef<HTMLDivElement>(null)
  useEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) =>
      box.current?.replaceChildren(plotOf(points, unit, contentRect.width)),
    )
    if (box.current) observer.observe(box.current)
    return () => observer.disconnect()
  }, [points, unit])
  return (
    <section>
      <div className="heading">
        <h2>Over time</h2>
        <Select
          label="Chart measure"
          value={measure}
          options={Object.entries(MEASURES)}
          onChange={(chart) => isIn(MEASURES, chart) && change({ chart })}
        />
        <Select
          label="Chart period"
          value={unit}
          options={Object.entries(UNITS)}
          onChange={(unit) => isIn(UNITS, unit) && change({ unit })}
        />
      </div>
      <div ref={box} className="chart" />
      <p className="note">
        {unit === 'day'
          ? 'The line is the average of the 7 days around each day.'
          : 'Weeks start on Monday. A hollow dot is only a part of a week.'}
      </p>
    </section>
  )
}
