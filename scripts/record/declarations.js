import { join, posix, relative, sep } from 'node:path'
import ts from 'typescript'
import { exportsOf } from '../exports.js'

/**
 * The exports of a checkout's entries, and the declaration files that they need, by module and
 * without comments.
 */
export function declarationsOf(checkout, entries) {
  const read = ts.readConfigFile(join(checkout, 'tsconfig.json'), ts.sys.readFile)
  const { fileNames, options } = ts.parseJsonConfigFileContent(read.config, ts.sys, checkout)
  const emitting = {
    noEmit: false,
    declaration: true,
    emitDeclarationOnly: true,
    removeComments: true,
  }
  const all = new Map()
  ts.createProgram(fileNames, { ...options, ...emitting }).emit(undefined, (file, text) =>
    all.set(relative(join(checkout, 'src'), file).replaceAll(sep, '/').replace('.d.ts', ''), text),
  )
  const exports = entries.flatMap((entry) =>
    exportsOf(entry, checkout).map(({ name, module }) => `${entry} ${name} ${module}`),
  )
  const needed = new Set(
    entries.map((entry) => posix.join(entry.replace('pipefold', '.'), 'index')),
  )
  for (const module of needed) {
    for (const { fileName } of ts.preProcessFile(all.get(module)).importedFiles)
      if (fileName.startsWith('.'))
        needed.add(posix.join(module, '..', fileName.replace(/\.js$/, '')))
  }
  return {
    exports,
    files: Object.fromEntries([...needed].map((module) => [module, all.get(module)])),
  }
}
