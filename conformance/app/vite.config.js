import vue from '@vitejs/plugin-vue'

// Borrows the other test app's icon: without one, the browser logs a 404.
export default { plugins: [vue()], publicDir: '../../test/package/app/public' }
