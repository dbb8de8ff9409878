import type { ReactNode } from 'react'
import { ErrorBoundary, getErrorMessage } from 'react-error-boundary'

interface Props {
  name: string
  /** The part is tried again when this changes. */
  resetKey?: unknown
  children: ReactNode
}

/** Shows an error in place of one part of the page. React would otherwise remove the whole page. */
export function Contained({ name, resetKey, children }: Props) {
  return (
    <ErrorBoundary
      resetKeys={[resetKey]}
      fallbackRender={({ error }) => (
        <p role="alert">
          {name} could not be shown: {getErrorMessage(error)}. Change the view, or reload the page.
        </p>
      )}
    >
      {children}
    </ErrorBoundary>
  )
}
