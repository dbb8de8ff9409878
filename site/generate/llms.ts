// The docs as plain text, for language models: https://llmstxt.org
import { read, writePage } from './files.js'
import { GUIDES, pageOf, SECTIONS, titleOf } from './guides.js'
import { GROUPS, summaryOf } from './reference.js'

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
  writePage('public/llms-full.txt', files.map(read).join('\n'))
}
