// A page for each function, from its doc comment.
import { CATALOGUE } from '../../dist/esm/compiler/catalogue.js'
import { makesStep } from '../../dist/esm/compiler/analyse/exports.js'
import { otherNamesOf } from '../../scripts/otherNames.js'
import { referenceGroups } from '../../scripts/reference.js'
import { fenced, writePage } from './files.js'
import { withSiteLinks } from './guides.js'
import { withImports } from './imports.js'
import { USUAL_PARAMETERS } from './usualParameters.js'

export interface Member {
  name: string
  text: string
  example?: string
  /** The `@param` texts, by name. */
  parameters: Record<string, string>
  isConstant: boolean
  overloads: { parameters: { name: string; isOptional: boolean }[] }[]
  /** The text of each overload, or the definition of a type. */
  signatures: string[]
  /** The definitions of the private types that the signatures name. */
  helperTypes: string[]
  size?: string
}

export interface Group {
  entry: string
  title: string
  members: Member[]
}

const allGroups = referenceGroups() as Group[]
export const GROUPS = allGroups.filter(({ title }) => title !== 'Types')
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

function parameterList({ parameters, isConstant, overloads: signatures }: Member): string {
  if (isConstant) return 'It is a constant, whose type is below. The example shows how to use it.'
  const all = signatures.flatMap((each) => each.parameters)
  const lines = [...new Set(all.map(({ name }) => name))].map((name) => {
    const place = Math.max(
      ...signatures.map((each) => each.parameters.findIndex((other) => other.name === name)),
    )
    const isOptional = signatures.some((each) => each.parameters[place]?.isOptional ?? true)
    const text = parameters[name] ?? USUAL_PARAMETERS[name]
    return `- \`${name}\`${isOptional ? ' (optional)' : ''}${text ? `: ${text}` : ''}`
  })
  return lines.join('\n') || 'It has none.'
}

/** The private types in a signature are not on the page of types, so they are defined here. */
function typesNote({ helperTypes: needed }: Member): string[] {
  const details = needed.length
    ? [
        `::: details The types that only this function uses\n${fenced('ts', needed.join('\n'))}\n:::`,
      ]
    : []
  return [
    ...details,
    'The shared types, such as `Operator` and `Collector`, are on [the page of types](/reference/types.md).',
  ]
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
function relatedTo({ name, text }: Member, { members }: Group): string[] {
  const named = [...text.matchAll(/`(\w+)/g)]
    .map(([, word]) => word)
    .filter((word) => FUNCTIONS.includes(word))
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

function pageOf(member: Member, group: Group): string {
  const names = otherNamesOf(member.name)
  const { name, text, example, size, signatures } = member
  const related = relatedTo(member, group)
  const frontmatter = {
    description: summaryOf(text),
    otherNames: Object.values(names).flat(),
    summary: text,
  }
  return [
    `---\n${Object.entries(frontmatter)
      .map(([key, value]) => `${key}: ${JSON.stringify(value)}`)
      .join('\n')}\n---`,
    `# ${name}`,
    withSiteLinks('docs/api.md', text, FUNCTIONS),
    '## Example',
    fenced('ts', withImports(example!, EXPORTS)),
    '## Parameters',
    parameterList(member),
    '## Signature',
    fenced('ts', signatures.join('\n\n')),
    ...typesNote(member),
    '## Size and speed',
    `${size ? `Imported alone from \`${group.entry}\`, it adds ${size} to a gzipped production bundle. Most of that is shared with other functions. ` : ''}${compilerNote(name, group.entry)}`,
    '## In other libraries',
    otherNamesTable(names),
    ...(related.length ? ['## Related', related.map(linkTo).join(' · ')] : []),
  ].join('\n\n')
}

export function writeReference(): void {
  for (const group of GROUPS) {
    for (const member of group.members)
      writePage(`reference/${member.name}.md`, pageOf(member, group))
  }
  const lists = GROUPS.map(
    ({ title, members }) => `## ${title}\n\n${members.map(({ name }) => linkTo(name)).join(' · ')}`,
  )
  const introduction =
    'Every function, by job. The search also knows their names in lodash, remeda, SQL, d3-array and Java.'
  writePage(
    'reference/index.md',
    ['---\nsearch: false\n---', '# Reference', introduction, ...lists].join('\n\n'),
  )
  const types = allGroups
    .filter(({ title }) => title === 'Types')
    .flatMap(({ members }) => members)
    .map(
      ({ name, text, signatures, helperTypes }) =>
        `## ${name}\n\n${withSiteLinks('docs/api.md', text, FUNCTIONS)}\n\n${fenced('ts', [...signatures, ...helperTypes].join('\n'))}`,
    )
  writePage('reference/types.md', ['# Types', ...types].join('\n\n'))
}
