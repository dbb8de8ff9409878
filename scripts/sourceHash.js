// A build records the hash of what it was made from, so that a stale one can be recognised.
import { createHash } from 'node:crypto'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

const root = join(import.meta.dirname, '..')

export const HASH_FILE = join(root, 'dist/.source-hash')

export function sourceHash() {
  const sources = readdirSync(join(root, 'src'), { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => join('src', file))
  const buildSteps = readdirSync(join(root, 'scripts'))
    .filter((file) => file.endsWith('.js'))
    .map((file) => join('scripts', file))
  const settings = [
    'rollup.config.mjs',
    'tsconfig.json',
    'tsconfig.build.json',
    'package-lock.json',
  ]
  const hash = createHash('sha256')
  for (const file of [...sources, ...buildSteps, ...settings].sort())
    hash.update(file).update(readFileSync(join(root, file)))
  return hash.digest('hex')
}
