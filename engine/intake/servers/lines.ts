import type { Socket } from 'node:net';
import { PATIENCE_MS } from './session.js';

const NEWLINE = 10;

/** A socket's lines as bytes, however the network has cut them up. It reads only on demand. */
export class Lines {
  private chunks: AsyncIterator<Buffer>;
  private rest: Buffer = Buffer.alloc(0);

  constructor(readonly socket: Socket) {
    this.chunks = socket[Symbol.asyncIterator]();
    // The next read fails too; an event that nobody hears would end the process.
    socket.on('error', () => {});
  }

  private async more(): Promise<Buffer> {
    const giveUp = () => this.socket.destroy(new Error('It doesn’t answer'));
    const timer = setTimeout(giveUp, PATIENCE_MS);
    const { done, value } = await this.chunks.next().finally(() => clearTimeout(timer));
    if (done) throw new Error('It closed the connection');
    return value;
  }

  /** With its line ending. */
  async next(mostBytes: number): Promise<Buffer> {
    const pieces: Buffer[] = [];
    let [size, end] = [0, this.rest.indexOf(NEWLINE)];
    for (; end < 0; end = this.rest.indexOf(NEWLINE)) {
      if ((size += this.rest.length) > mostBytes) {
        this.socket.destroy();
        throw new Error('It sent a line that is too long');
      }
      pieces.push(this.rest);
      this.rest = await this.more();
    }
    const last = this.rest.subarray(0, end + 1);
    this.rest = this.rest.subarray(end + 1);
    return pieces.length ? Buffer.concat([...pieces, last]) : last;
  }
}
