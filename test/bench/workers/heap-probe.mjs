// Loaded into the daemon with --import, so that the benchmark can ask for its heap.
import { serveCalls } from "./serve-calls.mjs";

serveCalls({});
