// Checks each export against its size ceiling, which guards against accidents. `--update` resets them.
import { readFileSync, writeFileSync } from 'node:fs'
import { ENTRIES, sizeOf } from './bundle.js'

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
    bytes,
    ceiling: ceilings[entry]?.[name],
  })),
)
const over = all.filter(({ bytes, ceiling }) => !(bytes <= ceiling))
for (const { name, bytes, ceiling } of over)
  console.error(`${name}: ${bytes} B, ceiling ${ceiling ?? 'missing'}`)
console.log(`${all.length} exports checked, ${over.length} over the ceiling`)
process.exitCode = over.length ? 1 : 0
