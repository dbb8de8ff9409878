// Runs once before the tests against other people's tools. It puts the packed pipefold beside those
// tools, since a package of their own cannot reach it by name.
import { cpSync, existsSync, rmSync } from 'node:fs'
import { dirname, join } from 'node:path'
import preparePackage from '../support/preparePackage.mjs'

export default function installPackage() {
  preparePackage()
  const packed = join(dirname(process.env.PIPEFOLD_TARBALL), 'installed/node_modules/pipefold')
  for (const folder of ['.', '../frameworks']) {
    const modules = join(import.meta.dirname, folder, 'node_modules')
    if (!existsSync(modules)) continue
    rmSync(join(modules, 'pipefold'), { recursive: true, force: true })
    cpSync(packed, join(modules, 'pipefold'), { recursive: true })
  }
}
