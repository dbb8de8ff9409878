// What the jobs over time series are given, and how their results are compared.
import { seeded } from '../numbers.js'
import d3 from './d3.js'
import luxon from './luxon.js'

const START = Date.UTC(2025, 0, 1)
const SECONDS_IN_A_YEAR = 365 * 86_400

/** Seeded events over one year, in no order. Each has its time both as ISO text and as a Date. */
export function inputOf(size) {
  const { below } = seeded()
  const rows = Array.from({ length: size }, () => ({
    text: new Date(START + below(SECONDS_IN_A_YEAR) * 1000 + below(1000)),
    amount: below(100000) / 100,
  }))
  const events = JSON.parse(JSON.stringify(rows)).map(({ text, amount }) => ({
    text,
    date: new Date(text),
    amount,
  }))
  return { events, timeZone: 'America/New_York' }
}

export const reference = { ...d3, ...luxon }

export const plain = (rows) => rows.map(({ period, total }) => [new Date(period).toJSON(), total])
