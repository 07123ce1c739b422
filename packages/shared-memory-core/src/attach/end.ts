/** Where an operation works. Stores with one way in and one way out ignore it. */
export const enum End {
  First,
  Last,
  /** Not into the store to stay, but to a consumer: a transfer. */
  Consumer,
  /** This and higher values mean what a structure's own waiter policy makes of them. */
  Own,
}
