import fc from 'fast-check';
import * as d from '../../support/diagram.js';

/** Block-structured diagrams, with flows that jump out of their block: back, or to an end. */
export const blocks = fc.letrec((tie) => {
  const inner = tie('block');
  const several = fc.array(inner, { minLength: 2, maxLength: 3 });
  const kind = (type, more = {}) => fc.record({ type: fc.constant(type), ...more });
  return {
    block: fc.oneof(
      { maxDepth: 3, depthSize: 'xlarge' },
      fc.oneof(
        kind('step'),
        kind('timer'),
        kind('sendBack', { to: fc.nat(3) }),
        kind('exit', { terminates: fc.boolean() }),
      ),
      kind('sequence', { parts: several }),
      kind('exclusive', { parts: several, merges: fc.boolean() }),
      kind('parallel', {
        parts: several,
        joins: fc.constantFrom('parallel', 'inclusive', 'exclusive'),
      }),
      kind('twoTokens', { body: inner }),
      kind('inclusive', { parts: several }),
      kind('loop', { body: inner, rework: fc.boolean() }),
      kind('subProcess', { body: inner }),
      kind('boundary', { body: fc.option(inner, { freq: 2 }), interrupting: fc.boolean() }),
    ),
  };
}).block;

/** Builds the nodes and flows of a block, as plain data for the token game and as BPMN. */
export function build(block) {
  const nodes = [];
  const flows = [];
  const add = (type, scope, more = {}) => {
    nodes.push({ id: `${type}${nodes.length}`, type, scope, ...more });
    return nodes.at(-1).id;
  };
  const link = (from, to, returns = false) =>
    flows.push({ id: `f${flows.length}`, from, to, returns });

  /** `earlier` are the steps of this scope that every token here has come through. */
  function attach(part, from, scope, earlier) {
    const then = (type, after = from) => {
      const id = add(type, scope);
      link(after, id);
      return id;
    };
    const branches = (split, join) => {
      const fork = then(split);
      const ends = part.parts.map((each) => attach(each, fork, scope, earlier));
      const meet = add(join, scope);
      for (const last of ends) link(last, meet);
      return meet;
    };
    switch (part.type) {
      case 'sequence':
        return part.parts.reduce((last, each) => attach(each, last, scope, earlier), from);
      case 'exclusive':
        return branches('exclusive', part.merges ? 'exclusive' : 'step');
      case 'parallel':
        return branches('parallel', part.joins);
      case 'inclusive':
        return branches('inclusive', 'inclusive');
      case 'twoTokens': {
        const fork = then('parallel');
        const merge = then('exclusive', fork);
        link(then('step', fork), merge);
        return attach(part.body, merge, scope, earlier);
      }
      case 'loop': {
        const head = then('step');
        const gateway = then('exclusive', attach(part.body, head, scope, [...earlier, head]));
        const onward = then('marker', gateway);
        link(part.rework ? then('step', gateway) : gateway, head, true);
        return onward;
      }
      case 'sendBack': {
        const review = then('step');
        const gateway = then('exclusive', review);
        const onward = then('marker', gateway);
        link(gateway, earlier[part.to] ?? earlier[0] ?? review, true);
        return onward;
      }
      case 'subProcess': {
        const id = then('subProcess');
        fill(id, part.body);
        return id;
      }
      case 'boundary': {
        const host = then(part.body ? 'subProcess' : 'step');
        if (part.body) fill(host, part.body);
        const event = add('boundary', scope, { host, interrupting: part.interrupting });
        const merge = then(part.interrupting ? 'exclusive' : 'inclusive', host);
        link(then('step', event), merge);
        return merge;
      }
      case 'exit': {
        const gateway = then('exclusive', then('step'));
        const onward = then('marker', gateway);
        then(part.terminates ? 'terminate' : 'end', gateway);
        return onward;
      }
      default:
        return then(part.type);
    }
  }

  function fill(scope, body) {
    const first = add('step', scope);
    link(add('start', scope), first);
    const last = attach(body, first, scope, [first]);
    link(last, add('end', scope));
  }
  fill(null, block);
  return { nodes, flows, xml: d.diagram(elementsOf(nodes, flows)) };
}

export function elementsOf(nodes, flows) {
  const write = {
    start: d.start,
    end: d.end,
    terminate: d.terminate,
    step: d.step,
    exclusive: d.xor,
    parallel: d.and,
    inclusive: d.or,
    marker: (id) => d.element('intermediateThrowEvent', id),
    timer: (id) => d.timer(id, 'PT1H'),
  };
  const content = (scope) => {
    const own = nodes.filter((node) => node.scope === scope);
    const elements = own.map(({ id, type, host, interrupting }) => {
      if (type === 'boundary') return d.deadline(id, host, 'PT1H', interrupting);
      return type === 'subProcess' ? d.sub(id, content(id)) : write[type](id);
    });
    const ownFlows = flows.filter((flow) => own.some((node) => node.id === flow.from));
    return [...elements, ...ownFlows.map(({ id, from, to }) => d.flow(from, to, { id }))];
  };
  return content(null);
}
