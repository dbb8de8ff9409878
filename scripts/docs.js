// Writes the generated parts of the docs. With --check it only fails if any of them is stale.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { format, resolveConfig } from 'prettier'
import { chart } from '../bench/chart.js'
import { compiled, sizesBothWays } from '../bench/compile.js'
import { kilobytes, sections } from '../bench/report.js'
import { CATALOGUE } from '../dist/esm/compiler/catalogue.js'
import { root } from './bundle.js'
import { nameTables } from './otherNames.js'
import { reference } from './reference.js'

const read = (file) => (existsSync(join(root, file)) ? readFileSync(join(root, file), 'utf8') : '')

const results = JSON.parse(read('bench/results.json'))
const parts = { ...sections(results), ...nameTables() }

const opening = await sizesBothWays(read('README.md').match(/```ts\n([^]*?)```/)[1])
parts.headline = `${parts.speedHeadline}\n- **Size.** The first example adds ${kilobytes(opening.plain)} to a gzipped production bundle. A whole application is larger than it would be in remeda.`

const { templates } = CATALOGUE
const namesOf = (kind) =>
  [...templates].flatMap(([name, each]) => (each.kind === kind ? `\`${name}\`` : [])).join(', ')
parts.templates = `**Operators:** ${namesOf('operator')}\n\n**Collectors:** ${namesOf('collector')}`

const link = (heading) =>
  `[${heading}](#${heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-')})`
parts.recipes = read('docs/cookbook.md')
  .split(/^## /m)
  .slice(1)
  .map((section) => {
    const recipes = [...section.matchAll(/^### (.*)/gm)].map(([, heading]) => link(heading))
    return `**${section.split('\n')[0]}:** ${recipes.join(' · ')}`
  })
  .join('\n\n')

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

const guides = readdirSync(join(root, 'docs'))
  .filter((file) => file.endsWith('.md') && file !== 'api.md')
  .map((file) => `docs/${file}`)
const pages = await Promise.all(
  ['README.md', ...guides].map(async (file) => [file, await filled(file)]),
)

const files = {
  ...Object.fromEntries(pages),
  'docs/performance.svg': chart(results.speed),
  'docs/api.md': await reference(),
}
for (const [file, text] of Object.entries(files)) {
  if (read(file) === text) continue
  if (!process.argv.includes('--check')) writeFileSync(join(root, file), text)
  else {
    console.error(`${file} is stale: run npm run docs`)
    process.exitCode = 1
  }
}
