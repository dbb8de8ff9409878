// Times every row of the contract tables in the development build and in production, in three shapes.
// It prints the worst ratios, and gives them as JSON. To time only some functions, give their names.
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { buildSync } from 'esbuild'
import { root } from './minify.js'
import { median } from './numbers.js'

/** 3,000 pipes or groups of 30 elements. A job that is slow by nature gets fewer. */
const MOST_ELEMENTS = 90_000
/** A job that stops early is repeated until a turn takes this long. */
const TURN_MS = 8
/** A first look at every job is noisy, so this many of the worst get a longer one. */
const RETRIED = 25
/**
 * V8 can settle on slower code for a job in one process, whichever build it holds, and more turns
 * there would only repeat that. So the longer look is taken in this many pairs of processes.
 */
const ROUNDS = 3
const SHOWN = 3

/** Each build has a process of its own, so that neither sees the other's shapes of objects. */
async function start(build, conditions) {
  const outfile = `${root}/.cache/contract-${build}.js`
  const entryPoints = [`${root}/tests/contract/benchmarkJobs.js`]
  buildSync({ entryPoints, outfile, conditions, bundle: true, format: 'esm', platform: 'node' })
  const child = fork(`${import.meta.dirname}/developmentTurns.js`, [outfile])
  const answer = async () => (await once(child, 'message'))[0]
  const { jobs, shapes } = await answer()
  return { jobs, shapes, child, time: (turn) => (child.send(turn), answer()) }
}
const pairs = []
while (pairs.length < ROUNDS)
  pairs.push([await start('development', []), await start('production', ['production'])])
const { jobs, shapes } = pairs[0][0]
const wanted = process.argv.slice(2).filter((arg) => /^\w+$/.test(arg))

const timeBoth = async (turn, builds = pairs[0]) => [
  await builds[0].time(turn),
  await builds[1].time(turn),
]

/** A turn that is long enough to time, or nothing if the row refuses this input, as a sum refuses objects. */
async function turnOf(at, shape) {
  for (let size = 900, repeats = 1; ;) {
    const turn = { at, shape, size, repeats }
    await timeBoth(turn)
    const [, ms] = await timeBoth(turn)
    if (ms === null) return undefined
    if (ms >= TURN_MS) return turn
    const factor = Math.min(10, Math.ceil((1.2 * TURN_MS) / ms))
    if (size < MOST_ELEMENTS) size = Math.min(size * Math.min(factor, 5), MOST_ELEMENTS)
    else repeats *= factor
  }
}

async function ratioOf(turn, count, builds) {
  const ratios = []
  while (ratios.length < count) {
    const [development, production] = await timeBoth(turn, builds)
    ratios.push(development / production)
  }
  return Number(median(ratios).toPrecision(3))
}

const worstFirst = (results) => results.sort((a, b) => b.ratio - a.ratio)

const report = {}
for (const shape of shapes) {
  const all = []
  for (const [at, job] of jobs.entries()) {
    if (wanted.length && !wanted.includes(job.name)) continue
    const turn = await turnOf(at, shape)
    if (turn) all.push({ ...job, turn, ratio: await ratioOf(turn, 3) })
  }
  const missed = jobs.find(({ name }) => !all.some((job) => job.name === name))
  if (missed && !wanted.length) throw new Error(`${missed.name} has no job that runs as ${shape}`)
  // Every pair runs every job, so that shared code has seen as many callbacks as in the first.
  for (const builds of pairs.slice(1)) for (const { turn } of all) await timeBoth(turn, builds)
  const retried = []
  for (const { turn, ...job } of worstFirst(all).slice(0, RETRIED)) {
    const ratios = []
    for (const builds of pairs) ratios.push(await ratioOf(turn, 21, builds))
    retried.push({ ...job, ratio: median(ratios) })
  }
  report[shape] = {
    jobs: all.length,
    median: median(all.map(({ ratio }) => ratio)),
    worst: worstFirst(retried).slice(0, SHOWN),
  }
  console.error(shape, report[shape])
}
for (const { child } of pairs.flat()) child.disconnect()
console.log(JSON.stringify(report))
