import type { Worker } from 'node:worker_threads';

/**
 * Ends the code that a thread is running, if any, and leaves the thread and its state. Only the inspector can: it is
 * used inside this process, and opens no port. The promise waits while the thread is in a system call.
 */
export async function terminateRunningCode(worker: Worker): Promise<void> {
  const { Session } = await import('node:inspector');
  const inspector = new Session();
  const message = JSON.stringify({ id: 1, method: 'Runtime.terminateExecution' });
  inspector.connect();
  await new Promise((resolve) => {
    inspector.on('NodeWorker.receivedMessageFromWorker', resolve);
    inspector.on('NodeWorker.attachedToWorker', ({ params: { sessionId, workerInfo } }) => {
      if (workerInfo.workerId === String(worker.threadId))
        inspector.post('NodeWorker.sendMessageToWorker', { sessionId, message });
    });
    inspector.post('NodeWorker.enable', { waitForDebuggerOnStart: false });
  });
  inspector.disconnect();
}
