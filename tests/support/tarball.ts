import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, relative } from 'node:path'
import { root, run } from './process.js'

export function write(project, file, text) {
  mkdirSync(dirname(join(project, file)), { recursive: true })
  writeFileSync(join(project, file), text)
  return join(project, file)
}

/** Packs the project, for the tests of one file. `install` makes a project with that and nothing else. */
export function pack() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'pipefold-')))
  afterAll(() => rmSync(folder, { recursive: true }))
  // A copy without scripts is packed: `prepare` would rebuild dist under the other tests.
  const copy = join(folder, 'copy')
  cpSync(root, copy, {
    recursive: true,
    filter: (path) => !/(^|[\\/])(node_modules|\.git|\.cache)$/.test(relative(root, path)),
  })
  const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
  write(copy, 'package.json', JSON.stringify({ ...manifest, scripts: {} }))
  const tarball = join(
    folder,
    run('npm', ['pack', '--silent', '--pack-destination', folder], copy).trim(),
  )

  function install(name) {
    const project = join(folder, name)
    write(project, 'package.json', '{}')
    run('npm', ['install', '--offline', '--no-audit', '--no-fund', tarball], project)
    return project
  }
  return { tarball, install }
}
