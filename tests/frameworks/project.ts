import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '../support/process.js'
import { write } from '../support/tarball.js'

export const NODE = join(root, 'tests/runtimes/node_modules/.bin/node')

/** A folder with these files, from which the frameworks and the packed pipefold resolve. */
export function project(name, files) {
  const folder = join(__dirname, '.cache', name)
  rmSync(folder, { recursive: true, force: true })
  for (const [file, text] of Object.entries({ 'package.json': '{ "type": "module" }', ...files }))
    write(folder, file, text)
  return folder
}
