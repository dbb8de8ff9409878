// The CPU time that Node takes to import each library, as a test file or a cold server does.
import { execFileSync } from 'node:child_process'
import { root } from './minify.js'
import { median } from './numbers.js'

const ROUNDS = 11

/** effect and fp-ts are imported module by module, so the one for lists stands for each. */
const ENTRIES = [
  'pipefold',
  'remeda',
  'es-toolkit/fp',
  'lfi',
  'iter-ops',
  'effect/Iterable',
  'lodash',
  'fp-ts/lib/ReadonlyArray.js',
  'd3-array',
  'arquero',
]

function msFor(entry) {
  const script = `const before = process.cpuUsage()
    await import('${entry}')
    const { user, system } = process.cpuUsage(before)
    console.log((user + system) / 1000)`
  const cwd = entry === 'pipefold' ? root : import.meta.dirname
  return Number(execFileSync(process.execPath, ['--input-type=module', '-e', script], { cwd }))
}

/** Gives { entry: median ms }. The entries take turns, each time in a fresh process. */
export function importTimes() {
  const rounds = Array.from({ length: ROUNDS }, () => ENTRIES.map(msFor))
  return Object.fromEntries(
    ENTRIES.map((entry, at) => [entry, Number(median(rounds.map((ms) => ms[at])).toFixed(1))]),
  )
}
