import { existsSync, mkdirSync, symlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { root } from '../support/process.js'
import { write } from '../support/tarball.js'

/** A project with the tarball, and links to some of our own dev dependencies. `alias=name` links one under another name. */
export function linkedProject(install, name, packages) {
  const project = install(name)
  for (const each of packages) {
    const [alias, real = alias] = each.split('=')
    const link = join(project, 'node_modules', alias)
    mkdirSync(dirname(link), { recursive: true })
    const places = [__dirname, root].map((folder) => join(folder, 'node_modules', real))
    symlinkSync(places.find(existsSync), link)
  }
  write(project, 'package.json', '{ "type": "module" }')
  return project
}
