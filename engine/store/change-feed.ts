import pg from 'pg';
import { CHANGES_CHANNEL } from './outbox.js';

export interface ChangeListener {
  changed(projectId: string): void;
  /** Changes may be missed from now on; the listener is dropped and should start afresh. */
  lost(): void;
}

/** Tells this process which projects any process has changed, over one LISTEN connection. */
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
    const client = new pg.Client({ connectionString: this.url, keepAlive: true });
    const drop = () => this.connection?.client === client && this.close();
    client.on('error', drop).on('end', drop);
    client.on('notification', ({ payload = '' }) => {
      for (const listener of this.listeners) listener.changed(payload);
    });
    const ready = client.connect().then(() => client.query(`listen ${CHANGES_CHANNEL}`));
    ready.catch(drop);
    return { client, ready };
  }
}
