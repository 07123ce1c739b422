import { serve } from "@threadq/thread-pool";
import * as tasks from "./tasks.js";

serve(tasks);
