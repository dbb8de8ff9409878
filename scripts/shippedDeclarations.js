// Picks the declarations that go into the package.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join, posix } from 'node:path'
import ts from 'typescript'
import { finishDeclarations } from './declarations.js'

/**
 * Copies the declarations that `entries` reach from one folder to another. One copy serves both
 * formats: it is marked as CommonJS, which ESM may import, and each entry gets a `.d.mts` twin.
 */
export function writeDeclarations(from, entries, to) {
  const write = (file, text) => {
    mkdirSync(dirname(join(to, file)), { recursive: true })
    writeFileSync(join(to, file), text)
  }
  const reached = new Set(entries)
  for (const module of reached) {
    const code = finishDeclarations(readFileSync(join(from, `${module}.d.ts`), 'utf8'))
    write(`${module}.d.ts`, code)
    if (entries.includes(module)) write(`${module}.d.mts`, code)
    for (const { fileName } of ts.preProcessFile(code).importedFiles) {
      if (fileName.startsWith('.'))
        reached.add(posix.join(posix.dirname(module), fileName.replace(/\.js$/, '')))
    }
  }
  write('package.json', JSON.stringify({ type: 'commonjs' }))
}
