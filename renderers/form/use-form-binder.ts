import { getCurrentInstance, onScopeDispose, shallowRef, toRaw, watch, type ShallowRef } from 'vue'
import type { Class } from '../../decorators/options.js'
import { editingOf, formOf } from '../../src/access/form.js'
import type { Binder } from '../../src/binder/binder.js'
import { createBinder, type CreateBinderOptions } from '../../src/binder/create-binder.js'
import { blankInstance, classOf } from '../../src/classes.js'
import { mistake } from '../../src/errors.js'
import { providedOptions } from '../../src/messages/form-texts.js'
import { sameValue } from '../../src/values.js'

declare const process: { env: { NODE_ENV?: string } }

interface Props {
  readonly binder?: Binder
  readonly item?: object | null
  readonly type?: Class
  readonly options?: CreateBinderOptions
  readonly infer?: boolean
  readonly readOnly?: boolean
  readonly view?: boolean
}

// Not `properties`: a function written in a template is a new one at each render, which would cost the draft.
const chosenBy = ({ infer, include, exclude }: CreateBinderOptions = {}) => [infer, include, exclude]

/** By what is written, not by its value: an item that is still loading is no mistake. */
function warnIfGivenNothing(): void {
  const written = getCurrentInstance()?.vnode.props ?? {}
  const advice = 'Write :item="yourObject", :type="YourClass" or :binder="yourBinder".'
  if ('modelValue' in written || 'model-value' in written)
    console.warn(`[fieldwright] AutoForm has no v-model, as Save writes to the item itself. ${advice}`)
  else if (!['item', 'type', 'binder'].some((name) => name in written))
    console.warn(`[fieldwright] AutoForm has nothing to edit. ${advice}`)
}

/** The binder that a form was given, or else one of its own that follows its props. Undefined until there is a class. */
export function useFormBinder(props: Props): Readonly<ShallowRef<Binder | undefined>> {
  if (process.env.NODE_ENV !== 'production') warnIfGivenNothing()
  const provided = providedOptions()
  const current = shallowRef<Binder>()
  let own: Binder | undefined
  let item: unknown
  let options: CreateBinderOptions | undefined

  const release = () => own && editingOf(own).release()

  function follow(): Binder | undefined {
    // Plain JSON may follow an instance, as when a server's reply replaces it.
    const type = props.type ?? classOf(toRaw(props.item)) ?? own?.type
    if (!type && props.item) throw mistake('plainItem')
    if (!type) return undefined
    const all = { ...provided, ...props.options, infer: props.infer ?? props.options?.infer }
    if (own?.type !== type || !sameValue(chosenBy(options), chosenBy(all))) {
      release()
      own = createBinder(type, props.item, { ...all, readOnly: props.readOnly || props.view })
    } else {
      if (item !== toRaw(props.item)) own.item = props.item === undefined ? blankInstance(type) : props.item
      if (!sameValue(options, all)) formOf(own).options = all
    }
    item = toRaw(props.item)
    options = all
    const readOnly = !!(props.readOnly || all.readOnly)
    if (own.readOnly !== readOnly) own.readOnly = readOnly
    if (own.enabled !== !!own.item) own.enabled = !!own.item
    return own
  }

  const update = () => (current.value = props.binder ?? follow())
  update()
  watch(
    () => [props.binder, props.item, props.type, props.infer, { ...props.options }, props.readOnly],
    update,
  )
  onScopeDispose(release)
  return current
}
