import { useDjango } from './setup/django.js'
import { describeConformance } from './suite/conformance.js'
import { testPageCap } from './suite/page-cap.js'
import { testNestedErrors } from './suite/writing.js'
import { testWrongDialect } from './suite/wrong-dialect.js'

const { api } = await useDjango()

describeConformance(api('small-pages'), testPageCap('page_size=45', 7), testNestedErrors, testWrongDialect)
describeConformance(api('large-pages'), testPageCap('page_size=45', 30))
describeConformance(api('sized-pages'), testPageCap('page_size=45', 15))
describeConformance(api('offsets'), testPageCap('limit=45', 15))
describeConformance(api('unpaged'))
