// Rewrites the files that are derived from the build. CI fails if that changes any of them.
import { writeAlgorithmTable } from './algorithm-table.js';
import { writeApiReport } from './api-report.js';

await writeAlgorithmTable();
writeApiReport();
