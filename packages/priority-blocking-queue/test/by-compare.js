export const compare = (a, b) => a.rank - b.rank;
