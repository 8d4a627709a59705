// Compiled by tsc alone and run by Node, with no bundler and no DOM.
import { AutoForm, createBinder, useUnsavedGuard } from 'fieldwright'
import { createSSRApp, h } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { Contract } from '../src/contract.js'
import { Shipping } from '../src/shipping.js'

function page(title: string) {
  return createSSRApp({
    setup() {
      const binder = createBinder(Contract, { title }, { locale: 'en-US' })
      useUnsavedGuard(binder)
      return () => [h(AutoForm, { binder }), h(AutoForm, { item: new Shipping() })]
    },
  })
}

const pages = await Promise.all(['Lease', 'Loan', 'Lease'].map((title) => renderToString(page(title))))
console.log(JSON.stringify(pages))
