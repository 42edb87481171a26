// The entry of a pool's threads. Each claims the next input until none is left.
import { parentPort, workerData } from "node:worker_threads";
import { RoundDisk } from "../round-disk.ts";
import { Checkout } from "../records/checkout.ts";
import { liveSettings } from "../records/plain-settings.ts";
import { recordAhead } from "../records/recorder.ts";
import type { Assignment, Delivery } from "./pool.ts";

const { settings: plain, inputs, queue } = workerData as Assignment;
const settings = liveSettings(plain);
const { files } = new RoundDisk();
const checkout = new Checkout();

for (let place = Atomics.add(queue, 0, 1); place < inputs.length; place = Atomics.add(queue, 0, 1)) {
  parentPort!.postMessage([place, recordAhead(inputs[place], settings, files, checkout)] satisfies Delivery);
}
