// What the compiled examples call, and the program that runs them.
import assert from 'node:assert/strict'
import { inspect } from 'node:util'

let passed = 0

export function $equal(actual: unknown, shown: unknown): void {
  // In this order for the sake of Sets with content keys: see docs/concepts.md.
  assert.deepEqual(shown, actual)
  // That ignores the order of keys, which the docs promise too.
  assert.equal(inspect(actual, { depth: null }), inspect(shown, { depth: null }))
  passed++
}

export function $throws(run: () => unknown, shown: string): void {
  assert.throws(run, (error) => String(error) === shown)
  passed++
}

/** For each example, the number of its checks that ran and passed, or its error or warning. */
export async function runExamples(count: number): Promise<unknown[]> {
  const outcomes = []
  let warning: string | undefined
  console.warn = (text) => (warning = text)
  for (let index = 0; index < count; index++) {
    passed = 0
    warning = undefined
    outcomes.push(await import(`./${index}.js`).then(() => warning ?? passed, String))
  }
  return outcomes
}
