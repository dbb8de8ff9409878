// What other libraries call each function. Each file in `names` is one table of a migration page.
import { readdirSync, readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { table } from '../bench/report.js'

const folder = join(import.meta.dirname, 'names')

const TABLES = readdirSync(folder).map((file) => ({
  name: basename(file, '.json'),
  ...JSON.parse(readFileSync(join(folder, file), 'utf8')),
}))

const asCode = (names) => names.map((name) => `\`${name}\``).join(', ')

/** The Markdown of each table, by the name of its marker in the docs. */
export const nameTables = () =>
  Object.fromEntries(
    TABLES.map(({ name, libraries, rows }) => [
      `${name}Names`,
      table(
        [...libraries, 'pipefold', 'Note'],
        rows.map((row) => [
          ...libraries.map((library) => asCode(row[library] ?? [])),
          row.pipefold ? asCode([row.write ?? row.pipefold]) : '',
          row.note ?? '',
        ]),
      ),
    ]),
  )

/**
 * The names of one of pipefold's functions, for each library that has any.
 *
 * @returns {Record<string, string[]>}
 */
export function otherNamesOf(name) {
  const names = {}
  for (const { libraries, rows } of TABLES) {
    for (const row of rows.filter(({ pipefold }) => pipefold === name))
      for (const library of libraries.filter((each) => row[each]))
        names[library] = [...new Set([...(names[library] ?? []), ...row[library]])]
  }
  return names
}
