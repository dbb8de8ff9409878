// Installs and builds what the site needs, unless that has been done. It may use no package itself.
import { execSync } from 'node:child_process'
import { statSync } from 'node:fs'
import { join } from 'node:path'

const root = join(import.meta.dirname, '..')
const changedAt = (...path) => statSync(join(...path), { throwIfNoEntry: false })?.mtimeMs ?? 0

for (const cwd of [root, join(root, 'site')]) {
  if (changedAt(cwd, 'node_modules/.package-lock.json') < changedAt(cwd, 'package-lock.json'))
    execSync('npm ci', { cwd, stdio: 'inherit' })
}
execSync('node scripts/buildIfStale.js', { cwd: root, stdio: 'inherit' })
