import { markRaw } from 'vue'
import { fileProblem } from '../../convert/file-limits.js'
import { fileName } from '../../convert/file-names.js'
import { storedFile } from '../../convert/stored-file.js'
import { BindError } from '../../errors.js'
import type { FieldFile, FieldFiles } from '../../fields/field-parts.js'
import type { Field } from '../../fields/field.js'
import { nodeOf } from '../../fields/node-of.js'
import { batch } from '../../reactivity.js'
import { inputFor, listOf } from './upload-draft.js'
import { UploadQueue } from './upload-queue.js'
import { Upload } from './upload.js'

const sameFile = (a: File, b: File) =>
  a.name === b.name && a.size === b.size && a.lastModified === b.lastModified

class Files implements FieldFiles {
  readonly #queue: UploadQueue
  readonly #keys = new WeakMap<Upload, string>()
  #lastKey = 0

  constructor(private readonly field: Field) {
    this.#queue = new UploadQueue(nodeOf(field))
  }

  get items(): FieldFile[] {
    const { uploads } = this.#queue
    const held = uploads.length && !this.field.options.multiple ? [] : this.#held
    const seen = new Map<unknown, number>()
    const heldItems = held.map((value) => {
      seen.set(value, (seen.get(value) ?? -1) + 1)
      return this.#heldItem(value, seen.get(value)!)
    })
    return [...heldItems, ...uploads.map((upload) => this.#uploadItem(upload))]
  }

  add(files: Iterable<File>): string[] {
    const { field } = this
    const { options } = field
    const { form } = nodeOf(field)
    const refusals: string[] = []
    const fine = [...files].filter((file) => {
      const problem = fileProblem(file, options, form.locale)
      if (problem) refusals.push(form.text(problem.key, problem.params))
      return !problem
    })
    if (fine.length) this.#change(() => (options.upload ? this.#upload(fine) : this.#hold(fine)))
    return refusals
  }

  get #held(): unknown[] {
    return listOf(this.field.inputValue)
  }

  #change(action: () => void): void {
    batch(() => this.field.enabled && !this.field.readOnly && action())
  }

  #hold(files: File[]): void {
    const { field } = this
    const held = this.#held as File[]
    const fresh = files.filter((file) => !held.some((old) => sameFile(old, file)))
    field.inputValue = field.options.multiple ? [...held, ...fresh] : files[0]
  }

  #upload(files: File[]): void {
    const queue = this.#queue
    if (!this.field.options.multiple) return queue.set([new Upload(files[0]!)])
    const known = [...this.#held.flatMap((value) => queue.sources.get(value) ?? []), ...queue.uploads]
    const fresh = files.filter((file) => {
      const earlier = known.find((upload) => sameFile(upload.file, file))
      if (earlier) this.#retry(earlier)
      return !earlier
    })
    if (fresh.length) queue.set([...queue.uploads, ...fresh.map((file) => new Upload(file))])
  }

  #retry(upload: Upload): void {
    if (upload.status.is === 'failed') upload.reset()
  }

  /** `nth` tells equal values apart. */
  #remove(value: unknown, nth = 0): void {
    const { field } = this
    const held = this.#held
    const index = [...held.keys()].filter((i) => held[i] === value)[nth]
    if (index === undefined) return
    const rest = held.toSpliced(index, 1)
    const { uploads } = this.#queue
    if (uploads.length) this.#queue.set(uploads, rest)
    else field.inputValue = inputFor(field, rest)
  }

  #cancel(upload: Upload): void {
    const { uploads } = this.#queue
    if (uploads.includes(upload)) this.#queue.set(uploads.filter((other) => other !== upload))
    else if (upload.status.is === 'done') this.#remove(upload.status.value)
  }

  #keyOf(upload: Upload): string {
    if (!this.#keys.has(upload)) this.#keys.set(upload, String(++this.#lastKey))
    return this.#keys.get(upload)!
  }

  #heldItem(value: unknown, nth: number): FieldFile {
    const actions = { remove: () => this.#change(() => this.#remove(value, nth)), retry() {} }
    if (typeof value !== 'string') {
      const { size, lastModified } = value as File
      const name = fileName(value)
      return { ...actions, key: `${nth} ${size} ${lastModified} ${name}`, status: 'chosen', name, size }
    }
    const source = this.#queue.sources.get(value)
    return {
      ...actions,
      ...storedFile(value, this.field.options.accept, source?.file),
      key: source && !nth ? this.#keyOf(source) : `${nth} ${value}`,
      status: 'stored',
      size: source?.file.size,
    }
  }

  #uploadItem(upload: Upload): FieldFile {
    const { file, status } = upload
    const item = {
      key: this.#keyOf(upload),
      name: file.name,
      size: file.size,
      remove: () => this.#change(() => this.#cancel(upload)),
      retry: () => this.#change(() => this.#retry(upload)),
    }
    if (status.is === 'done')
      return { ...item, ...storedFile(status.value, this.field.options.accept, file), status: 'stored' }
    if (status.is === 'failed') return { ...item, status: 'failed', error: this.#queue.errorOf(upload) }
    return { ...item, status: 'uploading', progress: upload.progress }
  }
}

const made = new WeakMap<Field, FieldFiles>()

export function filesOf(field: Field): FieldFiles {
  const { options, path, label } = field
  if (options.upload && typeof options.upload !== 'function')
    throw new BindError(
      `The "upload" of "${path || label}" must be a function that gives the value to store.`,
    )
  if (!made.has(field)) made.set(field, markRaw(new Files(field)))
  return made.get(field)!
}
