// Writes the generated parts of the docs. With --check it only fails if any of them is stale.
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { format, resolveConfig } from 'prettier'
import { chart } from '../bench/chart.js'
import { compiled } from '../bench/compile.js'
import { sections, table } from '../bench/report.js'
import { root, sizeOf } from './bundle.js'
import { reference } from './reference.js'

const read = (file) => (existsSync(join(root, file)) ? readFileSync(join(root, file), 'utf8') : '')
const bytes = (n) => `${n.toLocaleString('en-US')} B`

const results = JSON.parse(read('bench/results.json'))
const parts = sections(results)
parts.sizes = table(
  ['Import', 'Size'],
  ['pipe, map, toArray', 'pipe, filter, groupBy'].map((names) => [
    `\`${names}\``,
    bytes(sizeOf(names)),
  ]),
)
parts.headline += `\n- **Size**, minified and gzipped: ${bytes(sizeOf('pipe, filter, groupBy'))} for \`pipe, filter, groupBy\`, and ${bytes(sizeOf('*'))} for everything in the main entry.`

const EXAMPLE = `import { counting, filter, groupingBy, pipe, summing, teeing } from 'pipefold'

export const totals = (orders) =>
  pipe(
    orders,
    filter((o) => o.paid),
    groupingBy((o) => o.region, teeing({ n: counting(), total: summing((o) => o.amount) })),
  )
`
const fenced = (title, code) => `\`\`\`js ${title}\n${code}\`\`\``
parts.compiled = `${fenced('input', EXAMPLE)}\n\nbecomes\n\n${fenced('output', await compiled(EXAMPLE))}`

/** Fills what stands between `<!-- name -->` and `<!-- /name -->`. */
async function filled(file) {
  const text = read(file).replace(
    /(<!-- (\w+) -->)[^]*?(<!-- \/\2 -->)/g,
    (_, open, name, close) => `${open}\n\n${parts[name]}\n\n${close}`,
  )
  const filepath = join(root, file)
  return format(text, { ...(await resolveConfig(filepath)), filepath })
}

const files = {
  'README.md': await filled('README.md'),
  'docs/performance.md': await filled('docs/performance.md'),
  'docs/compiler.md': await filled('docs/compiler.md'),
  'docs/performance.svg': chart(results.speed),
  'docs/api.md': reference(),
}
for (const [file, text] of Object.entries(files)) {
  if (read(file) === text) continue
  if (!process.argv.includes('--check')) writeFileSync(join(root, file), text)
  else {
    console.error(`${file} is stale: run npm run docs`)
    process.exitCode = 1
  }
}
