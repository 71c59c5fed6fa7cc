// The parts that Espalier uses of bpmn.io packages that ship no types.

declare module 'bpmn-js-differ' {
  export function diff(
    before: object,
    after: object,
  ): {
    _changed: Record<string, { attrs: Record<string, unknown> }>;
    _layoutChanged: Record<string, unknown>;
  };
}

declare module 'bpmn-js-token-simulation/lib/viewer' {
  const module: import('didi').ModuleDeclaration;
  export default module;
}

declare module '@bpmn-io/feel-editor' {
  interface Variable {
    name: string;
    detail?: string;
  }
  export default class FeelEditor {
    constructor(options: {
      container: HTMLElement;
      value?: string;
      placeholder?: string;
      builtins?: Variable[];
      contentAttributes?: Record<string, string>;
      onChange?(value: string): void;
    });
    _cmEditor: { destroy(): void };
    setValue(value: string): void;
    setVariables(variables: Variable[]): void;
    focus(): void;
  }
}
