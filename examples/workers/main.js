// Runs one collector over shards on worker threads, and checks it against a single pass.
import assert from 'node:assert/strict'
import { combining, map, pipe, range } from 'pipefold'
import { Piscina } from 'piscina'
import { readings, report } from './job.js'

const TOTAL = 1_000_000
const SHARD = 125_000

const pool = new Piscina({ filename: new URL('job.js', import.meta.url).href })
try {
  const runs = pipe(
    range(0, TOTAL, SHARD),
    map((start) => pool.run({ start, end: start + SHARD })),
  )
  // Promise.all keeps the states in shard order, however the workers finish.
  const states = await Promise.all(runs)
  const result = pipe(states, combining(report))

  assert.deepEqual([...result], [...report(readings({ start: 0, end: TOTAL }))])
  for (const [[site, night], { count, mean }] of result)
    console.log(site, night ? 'night' : 'day  ', count, mean.toFixed(2))
  console.log(`${states.length} shards give the same result as one pass`)
} finally {
  await pool.destroy()
}
