// Fetches the two files of vega-datasets.
import Papa from 'papaparse'
import airportsUrl from '../node_modules/vega-datasets/data/airports.csv?url'
import flightsUrl from '../node_modules/vega-datasets/data/flights-20k.json?url'
import { type Airport, type Flight, withStates } from './queries'

export { airportsUrl, flightsUrl }

async function textAt(url: string): Promise<string> {
  const response = await fetch(url)
  if (!response.ok) throw Error(`the server answered ${response.status}`)
  return response.text()
}

export async function loadFlights(): Promise<Flight[]> {
  const [flights, airports] = await Promise.all([textAt(flightsUrl), textAt(airportsUrl)])
  return withStates(JSON.parse(flights), Papa.parse<Airport>(airports, { header: true }).data)
}
