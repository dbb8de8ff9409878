// Picks the type tests that no earlier release has recorded, so that each is stored once.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'

const checksIn = (folder) => readdirSync(folder).filter((file) => file.endsWith('.check.ts'))

function identifiersIn(node) {
  const names = ts.isIdentifier(node) ? [node.text] : []
  ts.forEachChild(node, (child) => void names.push(...identifiersIn(child)))
  return names
}

function declaredBy(statement) {
  if (ts.isImportDeclaration(statement)) return identifiersIn(statement)
  const declarations = statement.declarationList?.declarations ?? [statement]
  return declarations.flatMap(({ name }) => (name ? identifiersIn(name) : []))
}

/**
 * Each statement of a file as a test. `statements` are it and all that it needs. Two tests are the
 * same if their `key` is.
 */
function testsIn(path) {
  const text = readFileSync(path, 'utf8')
  const all = [...ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true).statements]
  const isCode = (statement) => !ts.isImportDeclaration(statement)
  return all.filter(isCode).map((statement) => {
    const needed = new Set([statement])
    for (const each of needed) {
      const used = identifiersIn(each)
      for (const other of all)
        if (declaredBy(other).some((name) => used.includes(name))) needed.add(other)
    }
    const code = all.filter((each) => needed.has(each) && isCode(each))
    return {
      statements: [...needed],
      key: code
        .map((each) => each.getText())
        .join()
        .replace(/\s/g, ''),
    }
  })
}

const isBefore = (a, b) => a.localeCompare(b, 'en', { numeric: true }) < 0

/** The files to record for `version`, as `[name, text]`, from the type tests in `folder`. */
export function newTypeTests(folder, releases, version) {
  const recorded = readdirSync(releases)
    .filter((other) => isBefore(other, version))
    .map((other) => join(releases, other, 'types'))
    .flatMap((types) => checksIn(types).flatMap((file) => testsIn(join(types, file))))
  const known = new Set(recorded.map(({ key }) => key))
  const files = checksIn(folder).flatMap((file) => {
    const fresh = testsIn(join(folder, file)).filter(({ key }) => !known.has(key))
    const kept = [...new Set(fresh.flatMap(({ statements }) => statements))].sort(
      (a, b) => a.pos - b.pos,
    )
    const text = kept.map((each) => each.getFullText()).join('')
    return kept.length ? [[file, `${text.trim()}\n`]] : []
  })
  return [...files, ['rows.ts', readFileSync(join(folder, 'rows.ts'), 'utf8')]]
}
