import { cpSync, mkdirSync, mkdtempSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

export function write(project, file, text) {
  mkdirSync(dirname(join(project, file)), { recursive: true })
  writeFileSync(join(project, file), text)
  return join(project, file)
}

/** The tarball that `preparePackage.mjs` packed. `install` makes a project with that and nothing else. */
export function pack() {
  const tarball = process.env.PIPEFOLD_TARBALL
  const folder = mkdtempSync(join(dirname(tarball), 'projects-'))
  function install(name) {
    cpSync(join(dirname(tarball), 'installed'), join(folder, name), { recursive: true })
    return join(folder, name)
  }
  return { tarball, install }
}
