// The job: count the ways to place n queens on an n by n board so that none attacks another.

/** A board whose first rows each hold a queen. The masks are the squares of the next row that those attack. */
export interface Board {
  size: number;
  rowsLeft: number;
  columns: number;
  rising: number;
  falling: number;
}

export function emptyBoard(size: number): Board {
  return { size, rowsLeft: size, columns: 0, rising: 0, falling: 0 };
}

/** The boards with one more queen. */
export function nextBoards({ size, rowsLeft, columns, rising, falling }: Board): Board[] {
  const boards: Board[] = [];
  for (let free = ~(columns | rising | falling) & ((1 << size) - 1); free !== 0; free &= free - 1) {
    const queen = free & -free;
    boards.push({
      size,
      rowsLeft: rowsLeft - 1,
      columns: columns | queen,
      rising: (rising | queen) << 1,
      falling: (falling | queen) >> 1,
    });
  }
  return boards;
}

export function countSolutions(board: Board): number {
  return board.rowsLeft === 0 ? 1 : nextBoards(board).reduce((sum, next) => sum + countSolutions(next), 0);
}
