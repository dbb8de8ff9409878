// The playground's `data` module, from vega-datasets. Its types are in playground/data.d.ts.
import { read } from './files.js'

type Row = Record<string, string | number | null>

const dataset = (name: string): string => read(`node_modules/vega-datasets/data/${name}`)

const penguins = (): object[] =>
  (JSON.parse(dataset('penguins.json')) as Row[]).map((row) => ({
    species: row.Species,
    island: row.Island,
    sex: row.Sex === 'MALE' ? 'male' : row.Sex === 'FEMALE' ? 'female' : null,
    mass: row['Body Mass (g)'],
    flipper: row['Flipper Length (mm)'],
  }))

const weather = (): object[] =>
  dataset('seattle-weather.csv')
    .trim()
    .split(/\r?\n/)
    .slice(1)
    .map((line) => line.split(','))
    .map(([date, rain, high, low, , kind]) => ({ date, kind, rain: +rain, high: +high, low: +low }))

const countries = (): object[] =>
  (JSON.parse(dataset('gapminder.json')) as Row[]).map((row) => ({
    country: row.country,
    year: row.year,
    population: row.pop,
    lifeExpectancy: row.life_expect,
  }))

export const dataModule = (): string => `
export const penguins = ${JSON.stringify(penguins())}
export const weather = ${JSON.stringify(weather())}.map((day) => ({ ...day, date: new Date(day.date) }))
export const countries = ${JSON.stringify(countries())}
`
