/** Messages by the path of their field. The path of the form itself is empty. */
export type ServerErrors = Readonly<Record<string, string | readonly string[] | undefined>>

export interface PathMessage {
  readonly path: string
  readonly message: string
}

export function readServerErrors(errors: ServerErrors): PathMessage[] {
  return Object.entries(errors).flatMap(([path, messages = []]) =>
    [messages].flat().map((message) => ({ path, message })),
  )
}
