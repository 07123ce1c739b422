export const priority = (job) => job.rank;
