import { useDjango } from './setup/django.js'
import { describeConformance } from './suite/conformance.js'
import { testNestedErrors } from './suite/writing.js'
import { testWrongDialect } from './suite/wrong-dialect.js'

const { api } = await useDjango()

describeConformance(api('small-pages'), testNestedErrors, testWrongDialect)
for (const prefix of ['large-pages', 'sized-pages', 'offsets', 'unpaged']) describeConformance(api(prefix))
