export { runJobs, type Job, type Outcome } from './files/jobs';
export { toFsPath } from './files/paths';
export { walk } from './files/walk';
export { judgeList, readList, type Finding, type JudgeOptions, type Unverified } from './lists/judge';
export { doTask } from './threads/tasks';
