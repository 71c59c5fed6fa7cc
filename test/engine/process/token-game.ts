/**
 * The process rules, played on the generator's own data. It shares no code with the product: it
 * counts tokens on flows, and is told which flows are returns.
 */
export class TokenGame {
  onFlow = new Map();
  busy = new Set();
  passes = new Map();
  counted = new Set();
  fate = new Map();
  everDone = new Set();

  constructor(
    public nodes,
    public flows,
  ) {
    this.startScope(null);
    this.settle();
  }

  node = (id) => this.nodes.find((node) => node.id === id);
  out = (id) => this.flows.filter((flow) => flow.from === id);
  into = (id) => this.flows.filter((flow) => flow.to === id);
  held = (flow) => this.onFlow.get(flow) ?? 0;
  within = (id, scope) =>
    id !== null && (this.node(id).scope === scope || this.within(this.node(id).scope, scope));
  attached = (id) => this.nodes.filter((node) => node.host === id).map((node) => node.id);
  isChoice = (id) => /exclusive|inclusive/.test(this.node(id).type) && this.out(id).length > 1;
  isJoin = (id) => /parallel|inclusive/.test(this.node(id).type) && this.into(id).length > 1;
  isTask = (id) =>
    /step|subProcess/.test(this.node(id).type) || (this.isChoice(id) && !this.chooser(id));
  returning = [];

  /** The step that carries an exclusive gateway's buttons. */
  chooser(id) {
    const [{ from }, ...others] = this.into(id);
    const direct = !others.length && this.node(from).type === 'step' && this.out(from).length === 1;
    return this.node(id).type === 'exclusive' && this.isChoice(id) && direct ? from : null;
  }

  /** The gateway, if any, whose flows the person at `id` picks from. */
  choiceAt(id) {
    if (this.isChoice(id)) return id;
    return this.out(id)
      .map((flow) => flow.to)
      .find((to) => this.chooser(to) === id);
  }

  get moves() {
    return [...this.busy].filter((id) => this.node(id).type !== 'subProcess').sort();
  }

  play(id, chosen) {
    const { host, interrupting } = this.node(id);
    if (interrupting) {
      const hit = [...this.busy].filter((each) => each === host || this.within(each, host));
      for (const each of hit) this.fate.set(each, 'failed');
      this.clear((each) => this.within(each, host));
      this.release(host);
    }
    this.chosen = chosen;
    this.finish(id);
    this.settle();
  }

  release(id) {
    for (const each of [id, ...this.attached(id)]) this.busy.delete(each);
    this.counted.delete(id);
  }

  finish(id) {
    this.release(id);
    this.fate.set(id, 'done');
    this.everDone.add(id);
    this.send(id);
  }

  send(id) {
    for (const flow of this.out(id)) {
      if (this.isChoice(id) && !this.chosen.includes(flow.id)) continue;
      if (flow.returns) this.returning.push(flow);
      else this.onFlow.set(flow, this.held(flow) + 1);
    }
  }

  startScope(scope) {
    for (const node of this.nodes) if (this.within(node.id, scope)) this.fate.delete(node.id);
    this.send(this.nodes.find((node) => node.scope === scope && node.type === 'start').id);
  }

  /** Tokens before a join belong to where they came from; others to where they queue. */
  clear(isHit) {
    for (const id of [...this.busy]) if (isHit(id)) this.release(id);
    for (const flow of this.flows) {
      if (isHit(this.isJoin(flow.to) ? flow.from : flow.to)) this.onFlow.delete(flow);
    }
    this.returning = this.returning.filter((flow) => !isHit(flow.from));
  }

  enter(id) {
    const { type } = this.node(id);
    if (!this.isTask(id) && type !== 'timer' && type !== 'terminate') return this.send(id);
    for (const each of [id, ...this.attached(id)]) this.busy.add(each);
    this.fate.delete(id);
    if (type === 'subProcess') this.startScope(id);
  }

  settle() {
    while (this.move() || this.endScope() || this.terminate() || this.rewind() || this.join());
    for (const id of this.busy) {
      if (!this.counted.has(id)) this.passes.set(id, (this.passes.get(id) ?? 0) + 1);
      this.counted.add(id);
    }
  }

  move() {
    const flow = this.flows.find((f) => this.held(f) && !this.isJoin(f.to) && !this.busy.has(f.to));
    if (flow) {
      this.onFlow.set(flow, this.held(flow) - 1);
      this.enter(flow.to);
    }
    return flow;
  }

  hasTokens(scope) {
    const flows = [...this.returning, ...this.flows.filter(this.held)];
    return [...this.busy, ...flows.map((flow) => flow.from)].some((id) => this.within(id, scope));
  }

  endScope() {
    const id = [...this.busy].find(
      (each) => this.node(each).type === 'subProcess' && !this.hasTokens(each),
    );
    if (id) this.finish(id);
    return id;
  }

  terminate() {
    const id = [...this.busy].find((each) => this.node(each).type === 'terminate');
    if (!id) return false;
    const isHit = (each) => this.within(each, this.node(id).scope);
    const cut = this.nodes
      .map((node) => node.id)
      .filter((each) => isHit(each))
      .filter(
        (each) =>
          this.busy.has(each) || (!this.fate.has(each) && this.reach(each, isHit).has(each)),
      );
    for (const each of cut) this.fate.set(each, 'skipped');
    this.clear(isHit);
    return true;
  }

  downstream(id, found = new Set()) {
    if (found.has(id)) return found;
    found.add(id);
    const inside = this.nodes.filter((node) => node.scope === id).map((node) => node.id);
    const after = this.out(id).flatMap((flow) => (flow.returns ? [] : flow.to));
    for (const each of [...after, ...this.attached(id), ...inside]) this.downstream(each, found);
    return found;
  }

  rewind() {
    const flow = this.returning.shift();
    if (!flow) return false;
    const rewound = this.downstream(flow.to);
    this.clear((id) => rewound.has(id));
    for (const id of rewound) this.fate.delete(id);
    this.enter(flow.to);
    return true;
  }

  inLoop(flow, id) {
    if (this.node(id).scope !== this.node(flow.to).scope) {
      return this.node(id).scope !== null && this.inLoop(flow, this.node(id).scope);
    }
    return this.downstream(flow.to).has(id) && this.downstream(id).has(flow.from);
  }

  /** The nodes and flows that tokens can get to, without passing `goal` or looping round it. */
  reach(goal, counts = () => true) {
    const open = (flow) => !flow.returns || !this.inLoop(flow, goal);
    const found = new Set();
    const follow = (flow) => {
      found.add(flow);
      visit(flow.to);
    };
    const visit = (id) => {
      if (found.has(id)) return;
      found.add(id);
      if (id === goal) return;
      this.out(id).filter(open).forEach(follow);
      this.attached(id).forEach(visit);
      for (const node of this.nodes) if (node.scope === id && node.type === 'start') visit(node.id);
    };
    for (const id of this.busy) if (counts(id)) this.out(id).filter(open).forEach(follow);
    for (const flow of this.flows) {
      if (this.held(flow) && this.isJoin(flow.to) && counts(flow.to)) visit(flow.to);
    }
    return found;
  }

  join() {
    const waiting = this.nodes.filter(({ id }) => this.isJoin(id) && this.into(id).some(this.held));
    const isReady = ({ id, type }) => {
      const empty = this.into(id).filter((flow) => !this.held(flow));
      return type === 'parallel' ? !empty.length : !empty.some((flow) => this.reach(id).has(flow));
    };
    const isStuck = ({ scope }) => ![...this.busy].some((id) => this.node(id).scope === scope);
    const first = (some) =>
      some.find((a) => !some.some((b) => a !== b && this.downstream(b.id).has(a.id)));
    const ready = first(waiting.filter(isReady));
    const join = ready ?? first(waiting.filter(isStuck));
    if (!join) return false;
    for (const flow of this.into(join.id).filter(this.held))
      this.onFlow.set(flow, this.held(flow) - 1);
    if (ready || join.type === 'inclusive') this.enter(join.id);
    return true;
  }

  get statuses() {
    const statusOf = (id) => {
      if (this.busy.has(id)) return 'active';
      if (this.fate.has(id)) return this.fate.get(id);
      if (this.reach(id).has(id)) return 'waiting';
      return this.everDone.has(id) ? 'done' : 'skipped';
    };
    const tasks = this.nodes.map((node) => node.id).filter((id) => this.isTask(id));
    return Object.fromEntries(
      tasks.map((id) => [id, `${statusOf(id)}/${this.passes.get(id) ?? 0}`]),
    );
  }
}
