import { readFileSync } from 'node:fs'

/** The text of a data file of vega-datasets (https://github.com/vega/vega-datasets). */
export const readDataset = (name) =>
  readFileSync(new URL(`../data/${name}`, import.meta.resolve('vega-datasets')), 'utf8')
