import { setTimeout as pause } from "node:timers/promises";

const WAIT_SECONDS = Number(process.env.WAIT_SECONDS ?? 20);

/** Repeats a check until it no longer throws, and returns its value. At last it lets it throw. */
export async function eventually(check) {
    const deadline = Date.now() + 1000 * WAIT_SECONDS;
    for (;;) {
        try {
            return await check();
        } catch (error) {
            if (Date.now() > deadline) {
                throw error;
            }
        }
        await pause(20);
    }
}
