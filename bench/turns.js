// Times libraries side by side. Each has a process of its own, and they take turns of a few
// milliseconds on one workload, so that a slow spell of the machine hits all alike.
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { median } from './numbers.js'
import { ROUNDS, TURNS } from './plan.js'

export const inNode = (suite) => async (library) => {
  const child = fork(`${import.meta.dirname}/time.js`, [suite, library])
  child.on('exit', (code) => {
    if (code !== 0) throw new Error(`${library} failed`)
  })
  const answer = async () => (await once(child, 'message'))[0]
  await answer()
  return { time: (job) => (child.send(job), answer()), close: () => child.disconnect() }
}

/** Gives { library: { size: { workload: median ms } } }. Each round `start`s the libraries anew. */
export async function measureSpeed(start, libraries, workloads, sizes, rounds = ROUNDS) {
  const samples = Object.fromEntries(libraries.map((library) => [library, {}]))
  const jobs = sizes.flatMap((size) => workloads.map((workload) => ({ size, workload })))
  for (let round = 1; round <= rounds; round++) {
    console.error(`round ${round} of ${rounds}: ${libraries.join(', ')}`)
    // Nothing is timed until all have warmed up, so they may do that side by side.
    const started = await Promise.all(
      libraries.map(async (library) => ({ library, ...(await start(library)) })),
    )
    for (const job of jobs) {
      for (let turn = 0; turn < TURNS; turn++) {
        for (const { library, time } of started) {
          const ms = await time(job)
          if (ms !== null) ((samples[library][job.size] ??= {})[job.workload] ??= []).push(ms)
        }
      }
    }
    for (const { close } of started) await close()
  }
  return mediansIn(samples)
}

const mediansIn = (samples) =>
  Array.isArray(samples)
    ? Number(median(samples).toPrecision(4))
    : Object.fromEntries(Object.entries(samples).map(([key, each]) => [key, mediansIn(each)]))
