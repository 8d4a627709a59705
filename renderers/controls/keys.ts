/** Safari ends a composition before it reports the key that ended it, which leaves only the key code. */
export const isComposing = (event: KeyboardEvent): boolean => event.isComposing || event.keyCode === 229

/** A held Enter would go on to act on whatever gets focus when a dialog opens or closes. */
export function ignoreHeldEnter(event: KeyboardEvent): void {
  if (event.key === 'Enter' && event.repeat && (event.target as Element).matches('input, button'))
    event.preventDefault()
}
