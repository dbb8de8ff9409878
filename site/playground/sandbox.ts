// Runs a visitor's code away from the site. A sandboxed frame has an origin of its own, and so does a
// worker that it starts. The frame's policy, which the worker inherits, forbids every request.
import type { Message, Program, Report, RunEvent } from './report.js'

const SECONDS = 4
/** Time for the frame to stop its worker, before the frame is removed. */
const STOP_MS = 200

const FRAME = `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval'; worker-src blob:">
<script>
  let worker
  onmessage = ({ source, data, ports }) => {
    if (source !== parent) return
    if (data === 'stop') return worker?.terminate()
    worker = new Worker(URL.createObjectURL(new Blob([data.runner], { type: 'text/javascript' })))
    worker.postMessage(data.program, ports)
  }
</script>`

export interface Listener {
  onMessage(message: Message): void
  /** There is no report if the run was stopped for taking too long. */
  onEnd(report?: Report): void
}

/** `runner` is the bundle of run/worker.ts. The result stops the run. */
export function runInSandbox(
  runner: string,
  program: Program,
  { onMessage, onEnd }: Listener,
): () => void {
  const frame = Object.assign(document.createElement('iframe'), { hidden: true, srcdoc: FRAME })
  frame.setAttribute('sandbox', 'allow-scripts')
  const { port1, port2 } = new MessageChannel()
  let timer: number | undefined

  function stop(): void {
    clearTimeout(timer)
    frame.onload = null
    port1.close()
    frame.contentWindow?.postMessage('stop', '*')
    setTimeout(() => frame.remove(), STOP_MS)
  }

  function giveUp(): void {
    stop()
    onMessage({
      level: 'error',
      text: `The code was stopped after ${SECONDS} seconds. Does it have an endless loop, or an endless source without take()?`,
    })
    onEnd()
  }

  port1.onmessage = ({ data }) => {
    const event = JSON.parse(data) as RunEvent
    if ('message' in event) return onMessage(event.message)
    stop()
    onEnd(event.report)
  }
  frame.onload = () => {
    frame.contentWindow!.postMessage({ runner, program }, '*', [port2])
    timer = window.setTimeout(giveUp, SECONDS * 1000)
  }
  document.body.append(frame)
  return stop
}
