import { createPinia } from 'pinia';
import { createApp } from 'vue';
import App from './App.vue';
import { i18n } from './locales/i18n';
import { lastLanguage, speak } from './locales/language';
import { router } from './router';
import './styles/tokens.css';
import './styles/base.css';

// If the words can't be fetched, English will do.
void speak(lastLanguage.get())
  .catch(() => {})
  .then(() => createApp(App).use(createPinia()).use(i18n).use(router).mount('#app'));
