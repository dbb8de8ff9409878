// Checks the built package against its size ceilings. `--update` resets those of single exports.
import { readFileSync, writeFileSync } from 'node:fs'
import { BUDGETS, ENTRIES, sizeOf } from './bundle.js'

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

const budgets = Object.entries(BUDGETS).map(([names, ceiling]) => ({
  names,
  bytes: sizeOf(names),
  ceiling,
}))
const singles = ENTRIES.flatMap((entry) =>
  Object.entries(sizes[entry]).map(([names, bytes]) => ({
    names,
    bytes,
    ceiling: ceilings[entry]?.[names],
  })),
)
const over = [...budgets, ...singles].filter(({ bytes, ceiling }) => !(bytes <= ceiling))

console.table(budgets)
for (const { names, bytes, ceiling } of over)
  console.error(`${names}: ${bytes} B, ceiling ${ceiling ?? 'missing'}`)
console.log(
  `${budgets.length} budgets and ${singles.length} exports checked, ${over.length} over the ceiling`,
)
process.exitCode = over.length ? 1 : 0
