// Builds, unless dist was made from the present source.
import { execSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { HASH_FILE, sourceHash } from './sourceHash.js'

if (!existsSync(HASH_FILE) || readFileSync(HASH_FILE, 'utf8') !== sourceHash()) {
  console.error('dist is missing or stale, so it is being built')
  execSync('npm run --silent build', { cwd: `${import.meta.dirname}/..`, stdio: 'inherit' })
}
