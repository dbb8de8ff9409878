// The docs as plain text, for language models: https://llmstxt.org
import { read, writePage } from './files.js'
import { GUIDES, pageOf, REPOSITORY, SECTIONS, titleOf, withSiteLinks } from './guides.js'
import { FUNCTIONS, GROUPS, summaryOf } from './reference.js'
import { withRepository } from './repository.js'

/** A file's text, with links that lead from the root of the site to its pages. */
function textOf(file: string): string {
  // The reference's own table of contents would lead to many pages, and adds nothing here.
  const text =
    file === 'docs/api.md' ? read(file).replace(/\[([^\]]+)\]\(#[\w-]+\)/g, '$1') : read(file)
  return withRepository(withSiteLinks(file, text, FUNCTIONS), REPOSITORY)
    .replaceAll('](#', `](${pageOf(file)}.html#`)
    .replace(/\]\(\/([^)\s]+)\)/g, (_, path: string) => `](${path.replace('.md', '.html')})`)
}

export function writeLlmsFiles(): void {
  const [title, tagline, introduction] = read('README.md').split('\n\n')
  const guides = Object.entries(SECTIONS).map(([section, files]) => [
    `## ${section}`,
    '',
    ...files.map((file) => `- [${titleOf(file)}](${pageOf(file)}.html)`),
  ])
  const functions = GROUPS.map((group) => [
    `## ${group.title}`,
    '',
    ...group.members.map(
      ({ name, text }) => `- [${name}](reference/${name}.html): ${summaryOf(text)}`,
    ),
  ])
  const sections = [...guides, ...functions].map((lines) => lines.join('\n'))
  writePage(
    'public/llms.txt',
    `${[title, `> ${tagline}`, introduction, 'The whole manual is in [llms-full.txt](llms-full.txt).', ...sections].join('\n\n')}\n`,
  )
  const files = ['README.md', ...GUIDES.filter((file) => file !== 'README.md'), 'docs/api.md']
  writePage('public/llms-full.txt', files.map(textOf).join('\n'))
}
