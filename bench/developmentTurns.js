// Holds one build for development.js, and times whichever turn that asks for.
import { pathToFileURL } from 'node:url'

const { JOBS, SHAPES } = await import(pathToFileURL(process.argv[2]))

// Each turn comes a second later by the library's clock, and so pays for a whole allowance of checks.
const realNow = performance.now.bind(performance)
let skipped = 0
performance.now = () => realNow() + skipped
console.warn = () => {}

let prepared = {}

/** The milliseconds that the turn takes, or `null` if it throws. */
function msOf({ at, shape, size, repeats }) {
  const id = `${at} ${shape} ${size}`
  try {
    if (prepared.id !== id)
      prepared = { id, run: SHAPES[shape](JOBS[at].makeCollector, JOBS[at].inputOf, size) }
    skipped += 1000
    const start = realNow()
    for (let done = 0; done < repeats; done++) globalThis.result = prepared.run()
    return realNow() - start
  } catch {
    return null
  }
}

process.on('message', (turn) => process.send(msOf(turn)))
process.send({ jobs: JOBS.map(({ name, keys }) => ({ name, keys })), shapes: Object.keys(SHAPES) })
