import * as Plot from '@observablehq/plot'
import type { ChartOf } from '../report.js'
import { FILL, NEGATIVE_FILL } from './colours.js'
import { marginFor, ROW_HEIGHT, short, widthOf } from './labels.js'
import { extentOf, numberText, withoutNoise } from './numbers.js'

const PALEST = 0.06
/** On a stronger colour, the text is hard to read. */
const STRONGEST = 0.5

/** A cell is stronger the further its value is from zero. With both signs, the palest stands for zero. */
function shades(values: number[]): (value: number) => number {
  const sizeOf = (value: number): number => Math.abs(withoutNoise(value))
  const [least, most] = extentOf(values.map(sizeOf))
  const hasBothSigns = values.some((value) => value < 0) && values.some((value) => value > 0)
  const start = hasBothSigns ? 0 : least
  return (value) => PALEST + (STRONGEST - PALEST) * ((sizeOf(value) - start) / (most - start) || 0)
}

/** Writes each value with enough digits to show a hundredth of the distance between the extremes. */
function cellTexts(values: number[]): (value: number) => string {
  const [low, high] = extentOf(values).map(withoutNoise)
  return (value) => {
    const size = Math.abs(value)
    const needed =
      high > low ? Math.floor(Math.log10(size)) - Math.floor(Math.log10(high - low)) + 3 : 0
    return numberText(value, size, Math.max(3, needed))
  }
}

export function heatMapOptions(chart: ChartOf<'pivot'>, width: number): Plot.PlotOptions {
  // Rows and columns go by place, since two keys may have the same label.
  const { rows, columns } = chart
  const cells = chart.cells.flatMap(({ value, ...place }) =>
    value === null ? [] : [{ ...place, value }],
  )
  const textOf = cellTexts(cells.map(({ value }) => value))
  const opacityOf = shades(cells.map(({ value }) => value))
  const marginLeft = marginFor(rows)
  // A map that is too wide for its numbers scrolls, and labels that are too wide for a column are turned upright.
  const band = Math.max(
    (width - marginLeft) / columns.length,
    12 + widthOf(cells.map(({ value }) => textOf(value))),
    24,
  )
  const labelWidth = widthOf(columns.map(short))
  const isUpright = labelWidth + 8 > band
  const marginTop = isUpright ? 24 + labelWidth : 30
  return {
    ariaLabel: 'A heat map of the result',
    width: marginLeft + band * columns.length,
    height: marginTop + 10 + ROW_HEIGHT * rows.length,
    marginLeft,
    marginTop,
    marginRight: 0,
    x: {
      type: 'band',
      axis: 'top',
      domain: [...columns.keys()],
      label: null,
      tickFormat: (at) => short(columns[at]),
      tickRotate: isUpright ? -90 : 0,
    },
    y: { type: 'band', domain: [...rows.keys()], label: null, tickFormat: (at) => short(rows[at]) },
    opacity: { type: 'identity' },
    marks: [
      Plot.cell(cells, {
        x: 'column',
        y: 'row',
        fill: (cell) => (cell.value < 0 ? NEGATIVE_FILL : FILL),
        fillOpacity: (cell) => opacityOf(cell.value),
      }),
      Plot.text(cells, { x: 'column', y: 'row', text: (cell) => textOf(cell.value) }),
    ],
  }
}
