import { setTimeout as pause } from 'node:timers/promises';

const PATIENCE_MS = 90_000;
const POLL_MS = 100;

/** Repeats `attempt` until it stops throwing, as a user repeats a gesture that came too early. */
export async function retry(attempt, patience = PATIENCE_MS) {
  const deadline = Date.now() + patience;
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await pause(POLL_MS);
    }
  }
}
