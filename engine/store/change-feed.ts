import pg from 'pg';
import { APPLICATION } from './connection.js';
import { CHANGES_CHANNEL } from './outbox.js';
import { type Pump, PUMPS_CHANNEL, TOPICS_CHANNEL } from './signals.js';

export interface ChangeListener {
  changed(projectId: string): void;
  told?(personId: string, topic: string): void;
  nudged?(pump: Pump): void;
  /** Changes may be missed from now on; the listener is dropped and should start afresh. */
  lost(): void;
}

/** Tells this process what any process has changed, over one LISTEN connection. */
export class ChangeFeed {
  private readonly listeners = new Set<ChangeListener>();
  private connection?: { client: pg.Client; ready: Promise<unknown> };

  constructor(private readonly url: string) {}

  /** Resolves, once changes are heard, with the function that ends the subscription. */
  async subscribe(listener: ChangeListener): Promise<() => void> {
    this.connection ??= this.open();
    await this.connection.ready;
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  close(): void {
    this.connection?.client.end().catch(() => {});
    this.connection = undefined;
    for (const listener of this.listeners) listener.lost();
    this.listeners.clear();
  }

  private open() {
    const client = new pg.Client({
      connectionString: this.url,
      keepAlive: true,
      application_name: APPLICATION,
    });
    const drop = () => this.connection?.client === client && this.close();
    client.on('error', drop).on('end', drop);
    client.on('notification', ({ channel, payload = '' }) => {
      const [personId = '', topic = ''] = payload.split(' ');
      for (const listener of this.listeners) {
        if (channel === CHANGES_CHANNEL) listener.changed(payload);
        if (channel === TOPICS_CHANNEL) listener.told?.(personId, topic);
        if (channel === PUMPS_CHANNEL) listener.nudged?.(payload as Pump);
      }
    });
    const listening = [CHANGES_CHANNEL, TOPICS_CHANNEL, PUMPS_CHANNEL].map((c) => `listen ${c}`);
    const ready = client.connect().then(() => client.query(listening.join(';')));
    ready.catch(drop);
    return { client, ready };
  }
}
