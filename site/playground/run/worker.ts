// Runs one program. It lives in the sandbox: see ../sandbox.ts.
import * as data from 'data'
import { type Message, messageOf, type Program, type RunEvent } from '../report.js'
import { failureOf } from './errors.js'
import { Execution } from './execute.js'
import { Viewer } from './shown.js'
import { zoneOf } from './text.js'
import { trackTimers } from './timers.js'

/** Each level has this limit of its own, so that logging cannot crowd out an error. */
const MOST_MESSAGES = 50
const MOST_VALUES = 5000

const LEVELS = {
  log: 'log',
  info: 'log',
  debug: 'log',
  dir: 'log',
  warn: 'warning',
  error: 'error',
} as const

// pipefold's own calls may stand between an error and the visitor's line.
Error.stackTraceLimit = 200

addEventListener('message', async ({ data: program, ports: [port] }: MessageEvent<Program>) => {
  const post = (event: RunEvent): void => port.postMessage(JSON.stringify(event))
  const counts = new Map<string, number>()
  function hasRoom(level: Message['level']): boolean {
    const count = (counts.get(level) ?? 0) + 1
    counts.set(level, count)
    if (count === MOST_MESSAGES + 1)
      post({
        message: messageOf('note', `Only the first ${MOST_MESSAGES} ${level} messages are shown.`),
      })
    return count <= MOST_MESSAGES
  }
  function send(event: RunEvent): void {
    if (!('message' in event) || hasRoom(event.message.level)) post(event)
  }
  const execution = new Execution(program, send)

  for (const [method, level] of Object.entries(LEVELS)) {
    console[method as keyof typeof LEVELS] = (...values: unknown[]) => {
      if (!hasRoom(level)) return
      const viewer = new Viewer(MOST_VALUES)
      const zone = zoneOf(values)
      const parts = values.map((value) => viewer.show(value, zone, String))
      viewer.finish()
      post({ message: { level, parts } })
    }
  }
  console.table = (value: unknown) => execution.show(value)

  function onUncaught(event: ErrorEvent | PromiseRejectionEvent): void {
    event.preventDefault()
    send({ message: failureOf('reason' in event ? event.reason : event.error, program) })
  }
  addEventListener('error', onUncaught)
  addEventListener('unhandledrejection', onUncaught)

  const untilQuiet = trackTimers()
  await execution.start(data)
  execution.finish()
  await untilQuiet()
  post({ hasEnded: true })
})
