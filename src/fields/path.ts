/** The names along a dotted or bracketed path: `lines[0].name` gives `lines`, `0` and `name`. */
export const segmentsOf = (path: string): string[] =>
  path
    .replace(/\[(["']?)(.*?)\1\]/g, '.$2')
    .replace(/^\./, '')
    .split('.')

/** What is edited whole. */
export type Opaque =
  Date | Blob | ReadonlySet<unknown> | ReadonlyMap<unknown, unknown> | ((...args: never[]) => unknown)

/** The names of `T`'s properties, without its methods. */
export type PropertyOf<T> = {
  [K in keyof T & string]-?: 0 extends 1 & T[K] ? K : T[K] extends (...args: never[]) => unknown ? never : K
}[keyof T & string]

type Steps<T> = T extends readonly unknown[]
  ? `${number}`
  : T extends Opaque
    ? never
    : T extends object
      ? PropertyOf<T>
      : never

type Step<T, K> = T extends readonly (infer Item)[] ? Item : K extends keyof T ? T[K] : never

// Follows the given path instead of listing all paths, which never ends for a type that refers to itself.
type Nearest<T, P extends string> = P extends `${infer Head}.${infer Rest}`
  ? Head extends Steps<T>
    ? `${Head}.${Nearest<NonNullable<Step<T, Head>>, Rest>}`
    : Steps<T>
  : P extends Steps<T>
    ? P
    : Steps<T>

/** `P` if it is a path into `T`, such as `'term.startDate'`; otherwise the paths that were possible. */
export type Path<T, P extends string> = P extends Nearest<T, P> ? P : Nearest<T, P>

/** The type of the property at path `P`. */
export type ValueAt<T, P extends string> = P extends `${infer Head}.${infer Rest}`
  ? ValueAt<NonNullable<Step<T, Head>>, Rest>
  : Step<T, P>
