// Installs the root package and those in the given folders, and builds, unless that has been done:
//   node scripts/install.js site
// It runs before anything is installed, so it must import only Node's own modules.
import { execSync } from 'node:child_process'
import { statSync } from 'node:fs'
import { join } from 'node:path'

const root = join(import.meta.dirname, '..')
const changedAt = (...path) => statSync(join(...path), { throwIfNoEntry: false })?.mtimeMs ?? 0

for (const folder of ['.', ...process.argv.slice(2)]) {
  const cwd = join(root, folder)
  if (changedAt(cwd, 'node_modules/.package-lock.json') < changedAt(cwd, 'package-lock.json'))
    execSync('npm ci', { cwd, stdio: 'inherit' })
}
execSync('node scripts/buildIfStale.js', { cwd: root, stdio: 'inherit' })
