/** Calls each listener. One that throws is logged, and stops neither the others nor the write it was told of. */
export function tellEach<L>(listeners: ReadonlySet<L>, tell: (listener: L) => void): void {
  for (const listener of [...listeners]) {
    try {
      if (listeners.has(listener)) tell(listener)
    } catch (error) {
      console.error(error)
    }
  }
}
