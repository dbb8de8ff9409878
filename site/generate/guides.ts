// The guides are the project's own Markdown files. Only their links change.
import { cpSync, existsSync, readdirSync, statSync } from 'node:fs'
import { basename, join, posix } from 'node:path'
import { withNarrowExamples } from './examples.js'
import { fenced, frontmatterOf, pagePath, read, ROOT, writePage } from './files.js'
import { repositoryOf, withRepository } from './repository.js'

export const SECTIONS: Record<string, string[]> = {
  Start: [
    'docs/getting-started.md',
    'docs/which-function.md',
    'docs/cookbook.md',
    'docs/time-series.md',
    'docs/pivot-tables.md',
    'docs/charts.md',
    'docs/concepts.md',
    'docs/troubleshooting.md',
  ],
  'Coming from': ['docs/lodash-remeda.md', 'docs/sql-d3.md', 'docs/java.md', 'docs/fp-ts.md'],
  Further: [
    'docs/frameworks.md',
    'docs/compiler.md',
    'docs/async.md',
    'docs/custom.md',
    'docs/workers.md',
  ],
  Project: [
    'README.md',
    'docs/performance.md',
    'docs/benchmarks.md',
    'CHANGELOG.md',
    'CONTRIBUTING.md',
    'docs/architecture.md',
  ],
}

export const GUIDES = Object.values(SECTIONS).flat()

const PLACES: Record<string, string> = {
  'README.md': 'about',
  'docs/which-function.md': 'reference/which-function',
}

/** What people search for, beyond a guide's own headings. */
const KEYWORDS: Record<string, string> = {
  'docs/charts.md':
    'chart, bar chart, column chart, line chart, area chart, pie chart, stacked bars, draw chart, graph, bar graph, line graph, plot, visualise, visualize',
  'docs/troubleshooting.md': 'error, error message, warning, does not work, debug, help',
}

export const REPOSITORY = repositoryOf(process.env, JSON.parse(read('package.json')))

export const pageOf = (file: string): string => PLACES[file] ?? basename(file, '.md').toLowerCase()

export const titleOf = (file: string): string =>
  file === 'README.md' ? 'About and limits' : read(file).match(/^# (.*)/)![1]

/** The site may have no repository to link to, so an example's source becomes a page. */
function writeSourcePage(path: string): string {
  const files = statSync(join(ROOT, path)).isDirectory()
    ? readdirSync(join(ROOT, path)).map((file) => `${path}/${file}`)
    : [path]
  const page = `${path.replace(/\.[jt]s$/, '')}.md`
  const sections = files.map(
    (file) => `## ${basename(file)}\n\n${fenced(posix.extname(file).slice(1), read(file))}`,
  )
  writePage(page, `---\nsearch: false\n---\n\n# ${path}\n\n${sections.join('\n\n')}\n`)
  return `/${page}`
}

/** Where a link in `file` leads on the site. `functions` are the names that have a reference page. */
function targetOf(file: string, link: string, functions: string[]): string {
  const [relative, anchor] = link.split('#')
  if (!relative || /^\w+:/.test(link)) return link
  const path = posix.join(posix.dirname(file), relative)
  const hash = anchor ? `#${anchor}` : ''
  if (path === 'docs/api.md') {
    const name = functions.find((each) => each.toLowerCase() === anchor)
    return name ? `/reference/${name}.md` : `/reference/index.md${hash}`
  }
  if (GUIDES.includes(path)) return `/${pageOf(path)}.md${hash}`
  if (!existsSync(join(ROOT, path))) throw Error(`${file} has a dead link: ${link}`)
  if (!/\.(png|svg)$/.test(path)) throw Error(`${file} links to ${link}, which is not on the site`)
  cpSync(join(ROOT, path), pagePath(`public/${basename(path)}`))
  return `/${basename(path)}`
}

/** The package has no examples, so the docs only name one: "`examples/workers` in the repository". */
const EXAMPLE = /`(examples\/[^`]+)` in the repository/g

export const withSiteLinks = (file: string, text: string, functions: string[]): string =>
  text
    .replace(/```[^]*?```|`.*?`|\]\(([^)\s]+)\)/g, (whole, link?: string) =>
      link ? `](${targetOf(file, link, functions)})` : whole,
    )
    .replace(EXAMPLE, (_, path: string) => `[\`${path}\`](${writeSourcePage(path)})`)

/** A guide's neighbours are named, since VitePress takes them from the sidebar, and the reference has another. */
function frontmatterFor(file: string): string {
  const linkTo = (other?: string) =>
    other ? { text: titleOf(other), link: `/${pageOf(other)}` } : false
  const at = GUIDES.indexOf(file)
  return frontmatterOf({
    prev: linkTo(GUIDES[at - 1]),
    next: linkTo(GUIDES[at + 1]),
    phrases: KEYWORDS[file]?.split(', ') ?? [],
  })
}

export async function writeGuides(functions: string[]): Promise<void> {
  const unlisted = readdirSync(join(ROOT, 'docs')).filter(
    (file) => file.endsWith('.md') && file !== 'api.md' && !GUIDES.includes(`docs/${file}`),
  )
  if (unlisted.length)
    throw Error(`Add ${unlisted.join(', ')} to SECTIONS in site/generate/guides.ts`)
  for (const file of GUIDES) {
    const text = withRepository(withSiteLinks(file, read(file), functions), REPOSITORY)
    writePage(`${pageOf(file)}.md`, `${frontmatterFor(file)}\n\n${await withNarrowExamples(text)}`)
  }
}
