// The workloads of pipefold.js, through the build plugin.
import { mkdirSync, writeFileSync } from 'node:fs'
import { compiled, sourceOf } from '../compile.js'

// Here, `pipefold` resolves to the project.
const folder = new URL('../../.cache/', import.meta.url)
const file = new URL('compiled-workloads.js', folder)
mkdirSync(folder, { recursive: true })
writeFileSync(file, await compiled(sourceOf('libraries/pipefold.js')))

export default (await import(file)).default
