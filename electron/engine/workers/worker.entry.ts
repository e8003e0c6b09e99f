import { constants, setPriority } from 'node:os';
import { parentPort } from 'node:worker_threads';
import { toFault } from '../../../shared/errors.ts';
import { TASKS, type TaskName } from './tasks.ts';

// Standard output belongs to results, and libraries chatter about every flaw in a file.
console.log = console.info = console.warn = (): void => {};

// pdf.js leaves promises rejected behind it when a file is damaged; the task itself reports the fault.
process.on('unhandledRejection', () => {});

parentPort?.on('message', async ({ name, input }: { name: TaskName; input: never }) => {
  try {
    parentPort?.postMessage({ result: await (await TASKS[name]())(input) });
  } catch (error) {
    parentPort?.postMessage({ fault: toFault(error) });
  }
});

// Linux gives each thread its own priority, so a scan can yield to the window without slowing the engine's writes.
if (process.platform === 'linux') setPriority(constants.priority.PRIORITY_LOW);
