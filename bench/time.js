// Holds one library in this process, and times a turn of whichever workload its parent asks for.
import { load } from './load.js'
import { timer } from './measure.js'

const [suite, library] = process.argv.slice(2)
// The time series have rows of their own.
const series = suite === 'series' ? await import('./series/suite.js') : undefined
const reference = series?.reference ?? (await load(suite, suite === 'tables' ? 'd3-array' : 'loop'))
const time = timer(await load(suite, library), reference, series)
process.on('message', (job) => process.send(time(job)))
process.send('ready')
