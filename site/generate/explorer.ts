import { execSync } from 'node:child_process'
import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { pagePath, ROOT } from './files.js'

/** Builds the example application, and puts it on the site as it is. */
export function writeExplorer(): void {
  const cwd = join(ROOT, 'examples/explorer')
  // The site's dev server sets NODE_ENV, which would give React's slow development build.
  const env = { ...process.env, NODE_ENV: 'production', VITE_SITE: '../' }
  execSync('npm run --silent build -- --logLevel error', { cwd, env, stdio: 'inherit' })
  cpSync(join(cwd, 'dist'), pagePath('public/explorer'), { recursive: true })
}
