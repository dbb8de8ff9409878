import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root, tsc } from '../support/process.js'

test('the type tests, those of each release too, compile against the built declarations', () => {
  expect(tsc(['-p', 'tests/types'])).toBe('')
})

test('no declaration holds an any', () => {
  const folder = join(root, 'dist/esm')
  const code = (file) =>
    readFileSync(join(folder, file), 'utf8').replace(/\/\*[^]*?\*\/|'[^'\n]*'/g, '')
  const files = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.d.ts'))
  expect(files).toContain('index.d.ts')
  expect(files.filter((file) => /\bany\b/.test(code(file)))).toEqual([])
})
