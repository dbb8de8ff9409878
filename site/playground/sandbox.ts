// Runs a visitor's code away from the site. A sandboxed frame has an origin of its own, and so does a
// worker that it starts. The frame's policy, which the worker inherits, forbids every request.
import { messageOf, type Program, type RunEvent } from './report.js'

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
  onEvent(event: RunEvent): void
  /** The run took too long, and was stopped. */
  onStop(): void
}

/** `runner` is the bundle of run/worker.ts. The result stops the run. */
export function runInSandbox(
  runner: string,
  program: Program,
  { onEvent, onStop }: Listener,
): () => void {
  const frame = Object.assign(document.createElement('iframe'), { hidden: true, srcdoc: FRAME })
  frame.setAttribute('sandbox', 'allow-scripts')
  const { port1, port2 } = new MessageChannel()
  let timer: number | undefined
  let line = 1

  function stop(): void {
    clearTimeout(timer)
    frame.onload = null
    port1.close()
    frame.contentWindow?.postMessage('stop', '*')
    setTimeout(() => frame.remove(), STOP_MS)
  }

  function giveUp(): void {
    stop()
    const text = `Line ${line}: The code was stopped after ${SECONDS} seconds. Does it have an endless loop, a timer that repeats, or an endless source without take()?`
    onEvent({ message: messageOf('failure', text) })
    onStop()
  }

  port1.onmessage = ({ data }) => {
    const event = JSON.parse(data) as RunEvent
    if ('line' in event) line = event.line
    if ('hasEnded' in event) stop()
    onEvent(event)
  }
  frame.onload = () => {
    frame.contentWindow!.postMessage({ runner, program }, '*', [port2])
    timer = window.setTimeout(giveUp, SECONDS * 1000)
  }
  document.body.append(frame)
  return stop
}
