import { kinds, type Kind } from '../fields/kind.js'

const TEXT: Kind = { textual: true, blank: () => '' }

for (const widget of ['TextField', 'TextArea', 'EmailField', 'Input']) kinds.set(widget, TEXT)
kinds.set('PasswordField', { ...TEXT, secret: true, display: () => '••••••••' })
