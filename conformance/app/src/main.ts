import 'fieldwright/style.css'
import { createApp } from 'vue'
import OrdersPage from './orders-page.vue'

createApp(OrdersPage).mount('#app')
