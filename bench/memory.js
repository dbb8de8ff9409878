// Runs four aggregates a group once in this process, and prints how far the resident memory rose, in MB.
import { readFileSync, writeFileSync } from 'node:fs'
import { makeInput } from './data.js'
import { load } from './load.js'

const { library } = JSON.parse(process.argv[2])
const runs = await load('libraries', library)
const input = makeInput(1_000_000)

const megabytes = (field) =>
  readFileSync('/proc/self/status', 'utf8').match(`${field}:\\s+(\\d+)`)[1] / 1024
globalThis.gc()
// The collector hands pages back in the background.
await new Promise((resolve) => setTimeout(resolve, 500))
// Making the input sets a peak of its own. Linux lets a process reset that.
writeFileSync('/proc/self/clear_refs', '5')
const before = megabytes('VmRSS')
globalThis.result = runs.fourAggregates(input)
console.log(Math.round(megabytes('VmHWM') - before))
