/** What the server, or a rule that the page shares with it, has worded in English. */
import { shallowRef } from 'vue';
import { translatorOf } from '../../engine/words/translator';

export const translator = shallowRef(translatorOf({}, 'en'));

export const said = (text: string) => translator.value.said(text);
export const saidIfOwn = (text: string) => translator.value.saidIfOwn(text);
export const shipped = (name: string) => translator.value.shipped(name);
