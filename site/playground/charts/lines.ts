import * as Plot from '@observablehq/plot'
import { startOf } from '../periods.js'
import { type Amount, type ChartOf, MOST_NAMED_LINES } from '../report.js'
import { FILL, LINE_COLOURS } from './colours.js'
import { short } from './labels.js'
import { extentOf, numberAxis, withoutNoise } from './numbers.js'
import { labelledPeriods, labelWidthOf, periodLabel } from './periodAxis.js'

/** With less room than this for each period, dots would hide the line. */
const PIXELS_FOR_A_DOT = 12

/** The axis starts at zero, unless that would flatten values that change but stay far from it. */
function withBaseline(amounts: Amount[]): Amount[] {
  const [low, high] = extentOf(amounts).map(withoutNoise)
  const isFar = low < high && high - low < Math.max(low, -high)
  return isFar ? amounts : [0, ...amounts]
}

export function linesOptions(
  { label, periods, lines }: ChartOf<'series'>,
  width: number,
): Plot.PlotOptions {
  const times = periods.map(startOf)
  const points = lines.flatMap(({ key, values }, line) =>
    values.map((value, at) => ({
      line,
      time: times[at],
      value,
      title: `${periods[at]}\n${key && `${short(key)}: `}${value}`,
      // A value between two gaps has no line to show it.
      isAlone: (values[at - 1] ?? values[at + 1] ?? null) === null,
    })),
  )
  const y = numberAxis(withBaseline(points.map(({ value }) => value)), 7)
  const overhang = 4 + labelWidthOf(periods[0]) / 2
  const marginLeft = Math.max(16 + y.labelWidth, overhang)
  const pixels = width - marginLeft - overhang
  const labels = new Map(
    labelledPeriods(periods, pixels).map((period) => [startOf(period), periodLabel(period)]),
  )
  const isCrowded = lines.length > MOST_NAMED_LINES
  const hasLegend = lines.length > 1 && !isCrowded
  const hasDots = !isCrowded && pixels / periods.length >= PIXELS_FOR_A_DOT
  const colour = hasLegend ? 'line' : FILL
  const place = { x: 'time', y: 'value' }
  return {
    ariaLabel: 'A line chart of the result',
    height: 250,
    marginLeft,
    marginRight: overhang,
    marginTop: 30,
    marginBottom: 38,
    x: {
      type: 'linear',
      domain: [times[0], times.at(-1)],
      label: null,
      ticks: [...labels.keys()],
      tickFormat: (time) => labels.get(time),
    },
    y: { ...y.scale, grid: true, label },
    color: hasLegend
      ? {
          type: 'categorical',
          domain: [...lines.keys()],
          range: LINE_COLOURS,
          legend: true,
          tickFormat: (at) => short(lines[at].key),
        }
      : undefined,
    marks: [
      Plot.ruleY(y.scale.ticks.filter((tick) => tick === 0)),
      Plot.line(points, {
        ...place,
        z: 'line',
        stroke: colour,
        strokeWidth: hasDots ? 2 : 1.25,
        strokeOpacity: isCrowded ? 0.5 : 1,
      }),
      Plot.dot(
        points.filter(({ isAlone }) => hasDots || isAlone),
        { ...place, fill: colour, r: hasDots ? 3 : 2 },
      ),
      Plot.tip(
        points.filter(({ value }) => value !== null),
        Plot.pointer({ ...place, title: 'title', fill: 'var(--vp-c-bg-elv)' }),
      ),
    ],
  }
}
