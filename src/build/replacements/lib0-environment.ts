// Stands in for `lib0/environment` in the page. The original also looks for Node, and reads debugging switches
// from the command line, the address and localStorage.

export const isBrowser = true;
export const getVariable = (): null => null;
