// Runs one program. It lives in the sandbox: see ../sandbox.ts.
import * as data from 'data'
import type { Message, Program, RunEvent } from '../report.js'
import { errorText, execute } from './execute.js'
import { cut, textOf } from './text.js'

const MOST_MESSAGES = 50

addEventListener('message', async ({ data: program, ports: [port] }: MessageEvent<Program>) => {
  const send = (event: RunEvent): void => port.postMessage(JSON.stringify(event))
  let count = 0
  function say(message: Message): void {
    if (++count <= MOST_MESSAGES) send({ message })
    else if (count === MOST_MESSAGES + 1)
      send({ message: { level: 'warning', text: 'Further messages are not shown.' } })
  }
  const levels = {
    log: 'log',
    info: 'log',
    debug: 'log',
    table: 'log',
    warn: 'warning',
    error: 'error',
  } as const
  for (const [method, level] of Object.entries(levels)) {
    console[method as keyof typeof levels] = (...values: unknown[]) => {
      const parts = values.map((value) => (typeof value === 'string' ? value : textOf(value)))
      say({ level, text: cut(parts.join(' '), 600) })
    }
  }
  function onUncaught(event: ErrorEvent | PromiseRejectionEvent): void {
    event.preventDefault()
    say({ level: 'error', text: errorText('reason' in event ? event.reason : event.error) })
  }
  addEventListener('error', onUncaught)
  addEventListener('unhandledrejection', onUncaught)
  send({ report: await execute(program, data, say) })
})
