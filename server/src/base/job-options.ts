/** Which calls hand a job to a queue or worker. A call is a job when any of the three lists matches. */
export interface JobOptions {
  /** Texts to look for in the callee. Default: `enqueueJob`, `enqueue` and `addJob`. */
  readonly calleeSubstrings?: readonly string[];
  /** Patterns to try on the callee. */
  readonly calleeRegexes?: readonly (string | RegExp)[];
  /** Texts to look for in the strings, names and object keys among the arguments. */
  readonly argumentKeywords?: readonly string[];
  /** Which argument names the worker. Default: 0. */
  readonly workerTargetArgIndex?: number;
  /** Which argument is the payload. Default: 1. */
  readonly jobPayloadArgIndex?: number;
  /** The payload's property that holds the job's type. Default: `type`. */
  readonly jobTypeProperty?: string;
}
