// What other libraries call each function. It is read from the tables of the migration pages.
import { read } from './files.js'

const PAGES = ['docs/lodash-remeda.md', 'docs/sql-d3.md', 'docs/java.md']
export const LIBRARIES = ['lodash', 'remeda', 'SQL', 'd3-array', 'Java']

/** For each library, the names. */
export type OtherNames = Partial<Record<string, string[]>>

const cellsOf = (line: string): string[] =>
  line
    .split(/(?<!\\)\|/)
    .slice(1, -1)
    .map((cell) => cell.trim())

/** The list of code spans that a cell starts with. */
function leadingNames(cell: string): string[] {
  const list = cell.match(/^\[?`[^`]+`((, | or )`[^`]+`)*/)?.[0] ?? ''
  return [...list.matchAll(/`([^`]+)`/g)].map(([, name]) => name)
}

/** Lists of one length pair up. Otherwise all of their names stand for the first of ours. */
function pairsOf(theirCell: string, ourCell: string): [string, string][] {
  const theirs = leadingNames(theirCell)
  const ours = ourCell.startsWith('The same names') ? theirs : leadingNames(ourCell)
  return theirs.flatMap((name, at): [string, string][] => {
    const own = ours[ours.length === theirs.length ? at : 0]?.match(/^\w+/)?.[0]
    return own ? [[own, name]] : []
  })
}

export function otherNames(): Map<string, OtherNames> {
  const names = new Map<string, OtherNames>()
  for (const table of PAGES.flatMap((page) => read(page).match(/(^\|.*\n)+/gm) ?? [])) {
    const [header, , ...rows] = table.trim().split('\n').map(cellsOf)
    if (!LIBRARIES.includes(header[0])) continue
    for (const library of header.filter((each) => LIBRARIES.includes(each))) {
      const pairs = rows.flatMap((row) =>
        pairsOf(row[header.indexOf(library)], row[header.indexOf('pipefold')]),
      )
      for (const [own, theirs] of pairs) {
        const known = names.get(own) ?? {}
        names.set(own, { ...known, [library]: [...new Set([...(known[library] ?? []), theirs])] })
      }
    }
  }
  return names
}
