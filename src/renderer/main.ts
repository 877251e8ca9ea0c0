import './no-eval';
import '@fontsource-variable/inter/wght.css';
import './styles/tokens.css';
import './styles/base.css';
import './styles/drawing.css';
import { createPinia } from 'pinia';
import { createApp } from 'vue';
import App from './App.vue';
import { useAppStore } from './stores/app';
import { errorMessage } from './text';

const vue = createApp(App).use(createPinia());
const app = useAppStore();

vue.config.errorHandler = (error) => {
  console.error(error);
  app.fault = errorMessage(error);
};
vue.mount('#app');
void app.start();
