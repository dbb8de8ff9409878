import { useState } from 'react'
import { codeOf } from './code'
import type { View } from './view'

export function CodePanel({ view }: { view: View }) {
  const code = codeOf(view)
  const [last, setLast] = useState({ code: '', outcome: '' })
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(code)
      setLast({ code, outcome: 'Copied.' })
    } catch {
      setLast({ code, outcome: 'Select the code to copy it.' })
    }
  }
  return (
    <section>
      <div className="heading">
        <h2>The code for this view</h2>
        <span aria-live="polite" className="note">
          {last.code === code && last.outcome}
        </span>
        <button onClick={copy}>Copy</button>
      </div>
      <pre tabIndex={0}>{code}</pre>
    </section>
  )
}
