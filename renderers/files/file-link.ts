import { defineComponent, h, shallowRef, type VNode, type VNodeChild } from 'vue'
import type { Field } from '../../src/fields/field.js'
import { storedFile } from '../../src/convert/stored-file.js'
import { fileName } from '../../src/convert/file-names.js'
import type { Attrs } from '../form/frame.js'
import { icon } from '../icons.js'

/** An image, or a sheet of paper where there is none or it does not load. The name beside it says what it is. */
export const Thumbnail = defineComponent({
  name: 'FwThumbnail',
  props: { src: String },
  setup(props) {
    const broken = shallowRef<string>()
    return () => {
      const { src } = props
      const onError = () => (broken.value = src)
      return h(
        'span',
        { class: 'fw-thumbnail' },
        src && src !== broken.value
          ? h('img', { key: src, loading: 'lazy', src, alt: '', onError })
          : icon('file'),
      )
    }
  },
})

/** It opens in another tab, so that the form keeps its edits. Without an `href` it is plain text. */
export const fileLink = (href: string | undefined, attrs: Attrs, content: VNodeChild): VNode =>
  href
    ? h('a', { ...attrs, href, target: '_blank', rel: 'noopener noreferrer' }, [content])
    : h('span', { ...attrs, tabindex: undefined }, [content])

/** The files in a field's input, for reading. `attrs` go on each link. */
export function fileLinks({ options }: Field, input: unknown, attrs?: Attrs): VNode[] {
  const link = (value: unknown) => {
    const { name, href, image } =
      typeof value === 'string'
        ? storedFile(value, options.accept)
        : { name: fileName(value), href: undefined, image: false }
    return fileLink(href, { class: 'fw-file-link', title: name, ...attrs }, [
      image && h(Thumbnail, { src: href }),
      h('bdi', name),
    ])
  }
  return [input].flat().filter(Boolean).map(link)
}
