/*
 * The states of the specification. A state is never changed once made: each step works on a copy.
 *
 * state: { items: [{ id, rank, owner }], closed, line: [call numbers], phases: { call number: phase } }
 * phase: { moved: [ids], outcome, ... }, where `outcome` is set once the call has nothing left to do but return.
 * An outcome is a count for an insertion, an array of ids for an extraction, and `!Name` for an error.
 */

export const INITIAL_PHASE = { moved: [] };

/** A successor state under construction. */
export class Draft {
  constructor(state, world) {
    this.state = { items: state.items, closed: state.closed, line: state.line, phases: { ...state.phases } };
    this.world = world;
  }

  update(call, change) {
    this.state.phases[call.number] = { ...this.state.phases[call.number], ...change };
    return this;
  }

  moved(call) {
    return this.state.phases[call.number].moved;
  }

  leaveLine(call) {
    this.state.line = this.state.line.filter((number) => number !== call.number);
    return this;
  }

  joinLine(call) {
    this.state.line = [...this.state.line, call.number];
    if (!this.world.fair) this.state.line.sort();
    return this;
  }

  finish(call, outcome) {
    this.state.phases[call.number] = { outcome };
    return this.leaveLine(call);
  }

  /** Ends an insertion or extraction where it stands. `error` is hidden by a batch that can report progress. */
  giveUp(call, error) {
    const moved = this.moved(call);
    this.state.items = this.state.items.filter(({ owner }) => owner !== call.number);
    if (error && (moved.length === 0 || call.name === "putAll")) return this.finish(call, error);
    return this.finish(call, call.kind === "insert" ? moved.length : moved);
  }

  /** Turns a waiter away: it moves nothing more, and ends with `error` unless a held lock makes it give up first. */
  refuse(call, error) {
    this.state.items = this.state.items.filter(({ owner }) => owner !== call.number);
    return this.update(call, { refusal: error }).leaveLine(call);
  }

  /** Leaves a transfer's element in the queue as an ordinary one. */
  disown(call) {
    this.state.items = this.state.items.map((item) => (item.owner === call.number ? { id: item.id, rank: 0 } : item));
    return this;
  }

  /** Notes that the call has inserted or extracted one element. */
  move(call, id) {
    const moved = [...this.moved(call), id];
    this.update(call, { moved });
    return moved.length === (call.kind === "insert" ? call.ids.length : call.max) ? this.giveUp(call) : this;
  }

  add(item, atFront) {
    const { items } = this.state;
    this.state.items = (atFront ? [item, ...items] : [...items, item]).sort((a, b) => a.rank - b.rank);
    return this;
  }

  /** Takes an item out, which completes the transfer that owns it. */
  drop(item) {
    this.state.items = this.state.items.filter((other) => other !== item);
    return item.owner === undefined ? this : this.move(this.world.calls[item.owner], item.id);
  }
}
