import { isReadonly, isRef } from 'vue'
import { classOf, findDescriptor, isReserved, readQuietly, type Bean } from '../../classes.js'
import { mistake } from '../../errors.js'
import { load } from '../../fields/buffer.js'
import type { FieldNode } from '../../fields/node.js'
import { memorySource, type OpenSource, type Source } from '../../fields/source.js'
import { batch } from '../../reactivity.js'
import { describeAny } from '../../scan/describe-property.js'
import { fit } from './fit.js'

/** Gives a field that has no binder something to edit. */
export function setSource(node: FieldNode, given: Source<unknown> | null | undefined): void {
  if (node.parent) throw mistake('hasBinder', node.face.path)
  node.alone = {
    ...node.alone,
    given: given ?? undefined,
    source: given == null ? memorySource(node.loaded) : openSource(given),
  }
  const { object, property } = node.alone.source!
  const type = classOf(object)
  batch(() => {
    fit(node, type && describeAny(type, property!, readQuietly(object!, property!)))
    load(node)
  })
}

function openSource(source: Source<unknown>): OpenSource {
  if (isRef(source)) {
    return { get: () => source.value, set: (value) => (source.value = value), readOnly: isReadonly(source) }
  }
  if (typeof (source as OpenSource | null)?.get === 'function') return source as OpenSource
  const { object, property } = (source ?? {}) as { object?: Bean; property?: string }
  if (!object || typeof property !== 'string' || isReserved(property)) throw mistake('badSource')
  return {
    object,
    property,
    get: () => object[property],
    set: (value) => (object[property] = value),
    get readOnly() {
      const descriptor = findDescriptor(object, property)
      return (
        isReadonly(object) ||
        (descriptor ? !descriptor.set && !descriptor.writable : !Object.isExtensible(object))
      )
    },
  }
}
