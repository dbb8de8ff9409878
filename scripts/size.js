// Checks the budgets, and each export against a ceiling that guards against accidents. `--update` resets the ceilings.
import { readFileSync, writeFileSync } from 'node:fs'
import { measureBudgets } from './budgets.js'
import { sizeOf } from './bundle.js'
import { ENTRIES } from './exports.js'

const file = new URL('size-ceilings.json', import.meta.url)
const sizes = {}
for (const entry of ENTRIES) {
  const names = Object.keys(await import(entry))
  sizes[entry] = Object.fromEntries(names.map((name) => [name, sizeOf(name, entry)]))
}

if (process.argv.includes('--update')) {
  const withRoom = (_, value) =>
    typeof value === 'number' ? Math.ceil((value * 1.03) / 10) * 10 : value
  writeFileSync(file, `${JSON.stringify(sizes, withRoom, 2)}\n`)
}
const ceilings = JSON.parse(readFileSync(file, 'utf8'))

const all = ENTRIES.flatMap((entry) =>
  Object.entries(sizes[entry]).map(([name, bytes]) => ({
    name,
    amount: bytes,
    limit: ceilings[entry]?.[name],
  })),
)
const budgets = await measureBudgets()
for (const { name, amount, limit } of budgets) console.log(`${name}: ${amount} of ${limit}`)
const over = [...budgets, ...all].filter(({ amount, limit }) => !(amount <= limit))
for (const { name, amount, limit } of over)
  console.error(`Too large: ${name}, with ${amount} of ${limit ?? 'no ceiling'}`)
console.log(`${budgets.length} budgets and ${all.length} exports checked, ${over.length} too large`)
process.exitCode = over.length ? 1 : 0
