import type EventBus from 'diagram-js/lib/core/EventBus';

interface Scope {
  parent?: Scope;
  colors?: { primary: string; auxiliary: string };
}

const TOKEN_COLOURS = ['active', 'done', 'suspended', 'failed'];

/** Gives each run of the process a colour for its tokens. */
function ColouredScopes(events: EventBus): void {
  let runs = 0;
  const next = () => `var(--${TOKEN_COLOURS[runs++ % TOKEN_COLOURS.length]})`;
  events.on('tokenSimulation.simulator.createScope', 1500, ({ scope }: { scope: Scope }) => {
    scope.colors = scope.parent?.colors ?? { primary: next(), auxiliary: 'var(--page)' };
  });
}
ColouredScopes.$inject = ['eventBus'];

/** Takes the place of the simulation's fixed and random colours, which don't follow the theme. */
export const themed = {
  coloredScopes: ['type', ColouredScopes],
  neutralElementColors: ['value', null],
  simulationStyles: ['value', { get: (name: string) => `var(${name})` }],
};
