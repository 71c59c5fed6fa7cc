declare module '*/form-editor.umd.js' {
  export { FormEditor } from '@bpmn-io/form-js';
}
