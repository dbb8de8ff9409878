// Loads a library's workloads. Our own also come compiled, and on an earlier release.
import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync, writeFileSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { buildSync } from 'esbuild'
import { compiled, sourceOf } from './compile.js'
import { root } from './minify.js'
import { RELEASES } from './plan.js'

/** Builds a release from the git history, and points the imports of `code` at it. */
function onRelease(version, code) {
  const folder = `${root}/.cache/release-${version}`
  if (!existsSync(`${folder}/dist`)) {
    mkdirSync(folder, { recursive: true })
    const input = execFileSync('git', ['archive', RELEASES[version], 'src', 'tsconfig.json'], {
      cwd: root,
      maxBuffer: 1e8,
    })
    execFileSync('tar', ['-x', '-C', folder], { input })
    // A module for each file, as in the package.
    buildSync({
      absWorkingDir: folder,
      entryPoints: ['src/**/*.ts'],
      target: 'es2020',
      outdir: 'dist',
    })
  }
  return code.replace(/'pipefold(.*)'/g, `'./release-${version}/dist$1/index.js'`)
}

/** `library` is a file of the suite's folder, `pipefold-compiled`, or a release such as `pipefold-1.0.0`. */
export async function load(suite, library) {
  const variant = /^pipefold-(.*)/.exec(library)?.[1]
  if (!variant) return (await import(`./${suite}/${library}.js`)).default
  const code = sourceOf(`${suite}/pipefold.js`)
  // Here, `pipefold` resolves to the project.
  const file = `${root}/.cache/${suite}-${library}.js`
  mkdirSync(`${root}/.cache`, { recursive: true })
  writeFileSync(file, variant === 'compiled' ? await compiled(code) : onRelease(variant, code))
  return (await import(pathToFileURL(file))).default
}
