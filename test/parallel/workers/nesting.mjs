import { serve } from "iterwise/parallel/worker";
import { messagesUntilExit, workerMaker } from "../support/pools.mjs";

serve({ runApplication: () => messagesUntilExit(workerMaker("application.mjs")()) });
