// Runs once before the tests that need the built package: it builds if it must, packs, and installs.
import { execFileSync } from 'node:child_process'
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
import { join, relative } from 'node:path'

const root = join(import.meta.dirname, '../..')
const npm = (args, cwd) => execFileSync('npm', args, { cwd, encoding: 'utf8' }).trim()

export default function preparePackage() {
  execFileSync(process.execPath, [join(root, 'scripts/buildIfStale.js')], { stdio: 'inherit' })
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'pipefold-')))
  process.on('exit', () => rmSync(folder, { recursive: true }))

  // A copy without scripts is packed, since `prepare` would build again.
  const copy = join(folder, 'copy')
  const filter = (path) => !/(^|[\\/])(node_modules|\.git|\.cache)$/.test(relative(root, path))
  cpSync(root, copy, { recursive: true, filter })
  const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
  writeFileSync(join(copy, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }))
  const tarball = join(folder, npm(['pack', '--silent', '--pack-destination', folder], copy))

  const installed = join(folder, 'installed')
  mkdirSync(installed)
  writeFileSync(join(installed, 'package.json'), '{}')
  npm(['install', '--offline', '--no-audit', '--no-fund', tarball], installed)
  process.env.PIPEFOLD_TARBALL = tarball
}
