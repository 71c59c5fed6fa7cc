import * as wf from '@temporalio/workflow';

const { apply } = wf.proxyLocalActivities({ startToCloseTimeout: '1 minute' });

export async function floor() {
  let turns = 0;
  wf.setHandler(wf.defineUpdate('command'), (id) => apply(id).then(() => void turns++));
  await wf.condition(() => turns >= 20 && wf.allHandlersFinished());
  await wf.continueAsNew();
}
