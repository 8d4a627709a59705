import 'fieldwright/style.css'
import { createApp } from 'vue'
import ContractPage from './contract-page.vue'

createApp(ContractPage).mount('#app')
