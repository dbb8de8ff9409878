// Bundles the dashboard with the compiler, and serves it on loopback. PORT picks the port.
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { fileURLToPath } from 'node:url'
import { nodeResolve } from '@rollup/plugin-node-resolve'
import { compiler } from 'pipefold/compiler'
import { rollup } from 'rollup'
import { readDataset } from '../datasets.js'

const path = (file) => fileURLToPath(new URL(file, import.meta.url))
const bundle = await rollup({
  input: path('main.js'),
  plugins: [compiler.rollup(), nodeResolve()],
  // d3, which Plot uses, has import cycles of its own.
  onwarn: (warning, print) => warning.code === 'CIRCULAR_DEPENDENCY' || print(warning),
})
const { output } = await bundle.generate({ format: 'esm' })

const files = new Map([
  ['/', ['text/html', readFileSync(path('index.html'))]],
  ['/style.css', ['text/css', readFileSync(path('style.css'))]],
  ['/main.js', ['text/javascript', output[0].code]],
  ['/flights.json', ['application/json', readDataset('flights-20k.json')]],
])

const server = createServer((request, response) => {
  const file = files.get(request.url.split('?')[0])
  if (!file) return response.writeHead(404).end('Not found')
  response.writeHead(200, {
    'Content-Type': `${file[0]}; charset=utf-8`,
    'Content-Security-Policy': "default-src 'self'; img-src data:",
  })
  response.end(file[1])
})
server.on('error', (error) => {
  console.error(`dashboard: ${error.message}. Set PORT to use another port.`)
  process.exitCode = 1
})
server.listen(Number(process.env.PORT ?? 8080), '127.0.0.1', () =>
  console.log(`http://127.0.0.1:${server.address().port}/`),
)
