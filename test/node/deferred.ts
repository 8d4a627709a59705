/** A promise that a test settles when it chooses, as a slow server would. */
export function deferred() {
  let resolve, reject
  const promise = new Promise((...settlers) => ([resolve, reject] = settlers))
  return { promise, resolve, reject }
}
