import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { root } from '../support/process.js'

const dataset = (name) =>
  JSON.parse(readFileSync(`${root}/node_modules/vega-datasets/data/${name}.json`, 'utf8'))

const withIds = (rows) => rows.map((row, id) => ({ id, ...row }))
const orNull = (arbitrary) => fc.option(arbitrary, { freq: 5 })
const randomRow = fc.record({
  a: orNull(fc.constantFrom('x', 'y', 'z')),
  b: orNull(fc.nat(2)),
  v: orNull(fc.integer({ min: -12, max: 12 }).map((n) => n / 4)),
})

/** Tables of rows `{ id, a, b, v }`: two keys and a number, with nulls and ties in each. */
export const TABLES = [
  [
    'movies',
    withIds(
      dataset('movies').map((m) => ({
        a: m['Major Genre'],
        b: m['MPAA Rating'],
        v: m['IMDB Rating'],
      })),
    ),
  ],
  [
    'cars',
    withIds(dataset('cars').map((c) => ({ a: c.Origin, b: c.Cylinders, v: c.Miles_per_Gallon }))),
  ],
  ...fc
    .sample(fc.array(randomRow, { maxLength: 150, size: 'max' }), 25)
    .map((rows, index) => [`random rows ${index}`, withIds(rows)]),
]

/** An expectation in which each number may differ by rounding. */
export const roughly = (value) =>
  typeof value === 'number'
    ? expect.closeTo(value, 8)
    : Array.isArray(value)
      ? value.map(roughly)
      : value
