import {
  Client,
  Connection,
  WithStartWorkflowOperation,
  WorkflowNotFoundError,
} from '@temporalio/client';
import type { Pump } from '../engine/store/signals.js';
import { pingQuery } from './code/probe.js';
import { commandUpdate, wakeSignal } from './code/project.js';
import { nudgeSignal } from './code/pump.js';
import { Schedules } from './schedules.js';
import type { TemporalTarget } from './target.js';

const CALL_MS = 3_000;

/** Every call that Espalier makes to Temporal. Each has a deadline, and none retries by itself. */
export class WorkflowClient {
  readonly schedules: Schedules;
  private readonly connection: Connection;
  private readonly client: Client;
  private readonly taskQueue: string;

  constructor({ address, namespace, taskQueue, tls, apiKey }: TemporalTarget) {
    const channelArgs = { 'grpc.max_reconnect_backoff_ms': 1_000 };
    this.connection = Connection.lazy({ address, tls, apiKey, channelArgs, interceptors: [] });
    this.client = new Client({ connection: this.connection, namespace });
    this.taskQueue = taskQueue;
    this.schedules = new Schedules(this.client.schedule, taskQueue, (call, calls = 1) =>
      this.by(Date.now() + calls * CALL_MS, call),
    );
  }

  /** Resolves once the project's workflow, started if need be, has dealt with the command. */
  async deliver(projectId: string, commandId: string, deadline: number): Promise<void> {
    const startWorkflowOperation = new WithStartWorkflowOperation(
      'project',
      this.projectOptions(projectId),
    );
    await this.by(deadline, () =>
      this.client.workflow.executeUpdateWithStart(commandUpdate, {
        args: [commandId],
        startWorkflowOperation,
      }),
    );
  }

  /** Has a project's workflow look at PostgreSQL again. */
  async wake(projectId: string): Promise<void> {
    const options = { ...this.projectOptions(projectId), signal: wakeSignal };
    await this.by(Date.now() + CALL_MS, () =>
      this.client.workflow.signalWithStart('project', options),
    );
  }

  /** Has a project's next command go to any worker, and not wait for the one that had it last. */
  async release(projectId: string): Promise<void> {
    const execution = { workflowId: this.projectOptions(projectId).workflowId };
    const { namespace } = this.client.options;
    await this.by(Date.now() + CALL_MS, () =>
      this.client.workflowService.resetStickyTaskQueue({ namespace, execution }),
    );
  }

  /** Starts the workflow that re-plans open projects by the company's calendar, unless it runs. */
  async replan(): Promise<void> {
    const { taskQueue } = this;
    await this.by(Date.now() + CALL_MS, () =>
      this.client.workflow.start('replanning', {
        workflowId: `${taskQueue}/replanning`,
        taskQueue,
        workflowIdConflictPolicy: 'USE_EXISTING',
      }),
    );
  }

  /** Has a queue worked off. */
  async nudge(pump: Pump): Promise<void> {
    const { taskQueue } = this;
    await this.by(Date.now() + CALL_MS, () =>
      this.client.workflow.signalWithStart('pump', {
        workflowId: `${taskQueue}/pump/${pump}`,
        taskQueue,
        args: [pump],
        signal: nudgeSignal,
      }),
    );
  }

  async startJob(id: string, round: number): Promise<void> {
    await this.by(Date.now() + CALL_MS, () =>
      this.client.workflow.start('job', {
        workflowId: `job/${id}/${round}`,
        taskQueue: this.taskQueue,
        args: [id, round],
        workflowIdConflictPolicy: 'USE_EXISTING',
      }),
    );
  }

  /** Resolves if Temporal and a worker both answer. */
  async ping(): Promise<void> {
    const { taskQueue } = this;
    const workflowId = `${taskQueue}/probe`;
    await this.by(Date.now() + CALL_MS, async () => {
      try {
        await this.client.workflow.getHandle(workflowId).query(pingQuery);
      } catch (error) {
        if (!(error instanceof WorkflowNotFoundError)) throw error;
        await this.client.workflow.execute('probe', {
          workflowId,
          taskQueue,
          workflowIdConflictPolicy: 'USE_EXISTING',
        });
      }
    });
  }

  close(): Promise<void> {
    return this.connection.close();
  }

  private projectOptions(projectId: string) {
    return {
      workflowId: `project/${projectId}`,
      taskQueue: this.taskQueue,
      args: [projectId],
      workflowIdConflictPolicy: 'USE_EXISTING' as const,
      // How long a project waits for a worker that died in the middle of its command.
      workflowTaskTimeout: 4_000,
    };
  }

  private by<T>(deadline: number, call: () => Promise<T>): Promise<T> {
    return this.connection.withDeadline(deadline, call);
  }
}
