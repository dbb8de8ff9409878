// A page for each function, from its doc comment.
import { CATALOGUE } from '../../dist/esm/compiler/catalogue.js'
import { makesStep } from '../../dist/esm/compiler/analyse/exports.js'
import { otherNamesOf } from '../../scripts/otherNames.js'
import { referenceGroups } from '../../scripts/reference.js'
import { withNarrowExamples } from './examples.js'
import { fenced, frontmatterOf, writePage } from './files.js'
import { withSiteLinks } from './guides.js'
import { withImports } from './imports.js'

export interface Member {
  name: string
  text: string
  example?: string
  /** A Markdown list of the parameters and their options. */
  parameters: string
  parameterNames: string[]
  /** Calls with a word on each, for a function whose signature is hard to read. */
  forms: string[]
  /** What people call it in everyday words, for the search. */
  keywords: string[]
  isConstant: boolean
  /** The text of each overload, or the definition of a type. */
  signatures: string[]
  /** The definitions of the private types that the signatures name. */
  helperTypes: { name: string; text: string }[]
  size?: string
}

export interface Group {
  entry: string
  title: string
  members: Member[]
}

/** The language of a code block whose type names become links. */
export const LINKED_TYPES = 'ts linked'

const allGroups = (await referenceGroups()) as Group[]
export const GROUPS = allGroups.filter(({ title }) => title !== 'Types')
export const TYPES = allGroups
  .filter(({ title }) => title === 'Types')
  .flatMap(({ members }) => members)
export const FUNCTIONS = GROUPS.flatMap(({ members }) => members.map(({ name }) => name))

const EXPORTS = new Map<string, string[]>()
for (const { entry, members } of GROUPS)
  EXPORTS.set(entry, [...(EXPORTS.get(entry) ?? []), ...members.map(({ name }) => name)])

/** The first sentence of a doc comment, as plain text. */
export const summaryOf = (text: string): string =>
  text
    .replace(/\s+/g, ' ')
    .replace(/\[(.*?)\]\(\S+\.md\S*\)/g, '$1')
    .split(/(?<=\.) /)[0]

/** The private types in a signature are not on the page of types, so they are defined here. */
function helperTypePart({ helperTypes }: Member): string[] {
  if (!helperTypes.length) return []
  const definitions = helperTypes.map(({ text }) => text).join('\n\n')
  return ['### Private types', fenced(LINKED_TYPES, definitions)]
}

function parameterPart({ parameters, isConstant }: Member): string {
  if (parameters) return withSiteLinks('docs/api.md', parameters, FUNCTIONS)
  return isConstant
    ? 'It is a constant, whose type is below. The example shows how to use it.'
    : 'It has none.'
}

function compilerNote(name: string, entry: string): string {
  const compiler = '[The compiler](/compiler.md)'
  if (CATALOGUE.templates.has(name) || name === 'pipe' || name === 'flow')
    return `${compiler} turns it into a plain loop.`
  if (entry === 'pipefold/compiler') return 'It runs at build time, and adds nothing to a bundle.'
  return makesStep(name)
    ? `${compiler} leaves it to the run time.`
    : `${compiler} leaves it as it is, since it is not a step.`
}

const linkTo = (name: string): string => `[\`${name}\`](/reference/${name}.md)`

/** The functions that its text names, and then the rest of its group. */
function relatedTo(member: Member, { members }: Group): string[] {
  const { name, text } = member
  const named = [...text.matchAll(/`(\w+)/g)]
    .map(([, word]) => word)
    .filter((word) => FUNCTIONS.includes(word) && !member.parameterNames.includes(word))
  return [...new Set([...named, ...members.map((each) => each.name)])].filter(
    (other) => other !== name,
  )
}

function otherNamesTable(names: Record<string, string[]>): string {
  const rows = Object.entries(names).map(
    ([library, list]) => `| ${library} | ${list.map((name) => `\`${name}\``).join(', ')} |`,
  )
  if (!rows.length) return 'The migration pages list nothing like it.'
  return ['| In | It is called |', '| --- | --- |', ...rows].join('\n')
}

async function pageOf(member: Member, group: Group): Promise<string> {
  const names = otherNamesOf(member.name)
  const { name, text, example, size, signatures, forms, keywords } = member
  if (!keywords.length) throw Error(`Add "@keywords" to the doc comment of ${name}`)
  const related = relatedTo(member, group)
  const frontmatter = {
    description: summaryOf(text),
    phrases: [name, ...keywords, ...Object.values(names).flat()],
    summary: text,
    ownTypes: member.helperTypes.map((each) => each.name),
  }
  return [
    frontmatterOf(frontmatter),
    `# ${name}`,
    withSiteLinks('docs/api.md', text, FUNCTIONS),
    '## Example',
    await withNarrowExamples(fenced('ts', withImports(example!, EXPORTS))),
    '## Parameters',
    parameterPart(member),
    '## Signature',
    forms.map((form) => `- ${form}`).join('\n'),
    fenced(LINKED_TYPES, signatures.join('\n\n')),
    ...helperTypePart(member),
    '## Size and speed',
    `${size ? `Imported alone from \`${group.entry}\`, it adds ${size} to a gzipped production bundle. Most of that is shared with other functions. ` : ''}${compilerNote(name, group.entry)}`,
    '## In other libraries',
    otherNamesTable(names),
    ...(related.length ? ['## Related', related.map(linkTo).join(' · ')] : []),
  ].join('\n\n')
}

export async function writeReference(): Promise<void> {
  for (const group of GROUPS) {
    for (const member of group.members)
      writePage(`reference/${member.name}.md`, await pageOf(member, group))
  }
  const lists = GROUPS.map(
    ({ title, members }) => `## ${title}\n\n${members.map(({ name }) => linkTo(name)).join(' · ')}`,
  )
  const introduction =
    'New here? Start with [Which function do I need?](/reference/which-function.md)\n\nThis is every function, by job. The search also knows everyday words for them, and their names in other libraries and in SQL.'
  writePage(
    'reference/index.md',
    ['---\nsearch: false\n---', '# Reference', introduction, ...lists].join('\n\n'),
  )
  const types = TYPES.map(
    ({ name, text, signatures, helperTypes }) =>
      `## ${name}\n\n${withSiteLinks('docs/api.md', text, FUNCTIONS)}\n\n${fenced(LINKED_TYPES, [...signatures, ...helperTypes.map((each) => each.text)].join('\n\n'))}`,
  )
  writePage('reference/types.md', ['# Types', ...types].join('\n\n'))
}
