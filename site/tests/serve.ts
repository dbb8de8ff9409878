// Serves the built site under a sub-path, as GitHub Pages does.
import { once } from 'node:events'
import { existsSync, readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { extname, join } from 'node:path'
import { root } from '../../tests/support/process.js'

export const BASE = '/pipefold/'
export const DIST = join(root, 'site/dist')

const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
}

/** The file that a path of the site leads to, if any. */
export function fileAt(path) {
  if (!path.startsWith(BASE)) return undefined
  const file = join(DIST, path.slice(BASE.length).replace(/(^|\/)$/, '$1index.html'))
  return [file, `${file}.html`].find((each) => extname(each) && existsSync(each))
}

export async function serveSite() {
  const paths = []
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost')
    paths.push(pathname)
    const file = fileAt(pathname)
    if (!file) return void response.writeHead(404).end()
    response
      .writeHead(200, { 'Content-Type': TYPES[extname(file)] ?? 'text/plain' })
      .end(readFileSync(file))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return {
    url: `http://127.0.0.1:${server.address().port}${BASE}`,
    paths,
    close: () => server.close(),
  }
}
