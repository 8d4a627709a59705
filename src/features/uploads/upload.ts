import { shallowRef } from 'vue'
import type { UploadContext, UploadFunction } from '../../../decorators/options.js'
import { messageOf } from '../../errors.js'

/** A failure's cause is the user's own message, or the key of one of ours. */
type Status =
  | { readonly is: 'waiting' | 'running' }
  | { readonly is: 'done'; readonly value: string }
  | { readonly is: 'failed'; readonly cause: string | { readonly key: string } }

function fractionOf(progress: Parameters<UploadContext['onProgress']>[0]): number | undefined {
  const fraction = typeof progress === 'number' ? progress : progress?.loaded / (progress?.total ?? 0)
  return Number.isFinite(fraction) ? Math.min(Math.max(fraction, 0), 1) : undefined
}

/** One file on its way to a server. It can be started again, and drops what an earlier attempt still reports. */
export class Upload {
  readonly #status = shallowRef<Status>({ is: 'waiting' })
  // Apart from the status, so that progress re-runs no rule.
  readonly #progress = shallowRef<number>()
  #attempt?: AbortController

  constructor(readonly file: File) {}

  get status(): Status {
    return this.#status.value
  }

  /** From 0 to 1, if the attempt has said. */
  get progress(): number | undefined {
    return this.#progress.value
  }

  start(send: UploadFunction): void {
    const attempt = (this.#attempt = new AbortController())
    const onProgress: UploadContext['onProgress'] = (progress) => {
      if (this.#attempt === attempt) this.#progress.value = fractionOf(progress)
    }
    const end = (status: Status) => {
      if (this.#attempt !== attempt) return
      this.#attempt = undefined
      this.#status.value = status
    }
    this.#status.value = { is: 'running' }
    new Promise<unknown>((resolve) => resolve(send(this.file, { signal: attempt.signal, onProgress }))).then(
      (value) =>
        end(
          typeof value === 'string' && value.trim()
            ? { is: 'done', value }
            : { is: 'failed', cause: { key: 'uploadGaveNothing' } },
        ),
      (thrown: unknown) =>
        end({ is: 'failed', cause: (thrown != null && messageOf(thrown)) || { key: 'uploadInterrupted' } }),
    )
  }

  /** Aborts the attempt under way, if there is one, and waits for the next `start`. */
  reset(): void {
    this.#stop({ is: 'waiting' })
  }

  /** Aborts the attempt under way, as a failure. */
  interrupt(): void {
    this.#stop({ is: 'failed', cause: { key: 'uploadInterrupted' } })
  }

  #stop(status: Status): void {
    const attempt = this.#attempt
    this.#attempt = this.#progress.value = undefined
    this.#status.value = status
    attempt?.abort()
  }
}
