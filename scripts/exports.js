// The one reader of the entries' index files.
import { readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import ts from 'typescript'

/**
 * What an entry such as `pipefold/async` exports, in order, as `{ name, module, group, isType }`.
 * `module` is the path of its file inside `src`, without the extension. `group` is the line comment
 * above it. `root` is the folder of the project.
 */
export function exportsOf(entry, root = join(import.meta.dirname, '..')) {
  const folder = entry.replace('pipefold', '.')
  const text = readFileSync(join(root, 'src', folder, 'index.ts'), 'utf8')
  const { statements } = ts.createSourceFile('index.ts', text, ts.ScriptTarget.Latest)
  let group
  return statements.flatMap(({ pos, exportClause, moduleSpecifier, isTypeOnly }) => {
    const heading = ts
      .getLeadingCommentRanges(text, pos)
      ?.findLast(({ kind }) => kind === ts.SyntaxKind.SingleLineCommentTrivia)
    if (heading) group = text.slice(heading.pos + '//'.length, heading.end).trim()
    const module = posix.join(folder, moduleSpecifier.text.replace(/\.js$/, ''))
    return exportClause.elements.map(({ name }) => ({
      name: name.text,
      module,
      group,
      isType: isTypeOnly,
    }))
  })
}

/** The entries that hold steps. */
export const ENTRIES = ['pipefold', 'pipefold/async', 'pipefold/fp-ts']
