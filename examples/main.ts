import { createApp } from 'vue'
import SiteShell from './site/site-shell.vue'

createApp(SiteShell).mount('#site')
