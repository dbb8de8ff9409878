import { once } from 'node:events'
import { createServer } from 'node:http'

/** Runs `use` with the address of a server on the loopback interface. */
export async function withServer(handler, use) {
  const server = createServer(handler)
  await once(server.listen(0, '127.0.0.1'), 'listening')
  try {
    await use(`http://127.0.0.1:${server.address().port}/`)
  } finally {
    server.close().closeAllConnections()
  }
}
