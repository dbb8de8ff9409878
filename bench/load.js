// Loads a library's workloads. Our own also come compiled.
import { mkdirSync, writeFileSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { compiled, sourceOf } from './compile.js'
import { root } from './minify.js'

/** `library` is a file of the suite's folder, or `pipefold-compiled`. */
export async function load(suite, library) {
  if (library !== 'pipefold-compiled') return (await import(`./${suite}/${library}.js`)).default
  // Here, `pipefold` resolves to the project.
  const file = `${root}/.cache/${suite}-${library}.js`
  mkdirSync(`${root}/.cache`, { recursive: true })
  writeFileSync(file, await compiled(sourceOf(`${suite}/pipefold.js`)))
  return (await import(pathToFileURL(file))).default
}
