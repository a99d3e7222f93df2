/** For a wait that may end early: a clock that is set back must not make it last until the clock has caught up. */
export const elapsed = (since: number): number => Math.abs(Date.now() - since);
