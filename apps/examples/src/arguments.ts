/**
 * Reads the command line as integers, in the order of `ranges`. One that is left out is its `usual`.
 * Anything else ends the process with a message.
 */
export function integerArguments<Name extends string>(
  ranges: Record<Name, { usual: number; min: number; max: number }>,
): Record<Name, number> {
  const names = Object.keys(ranges) as Name[];
  const given = process.argv.slice(2);
  const refuse = (problem: string): never => {
    console.error(`${problem}\nArguments: ${names.map((name) => `[${name.toUpperCase()}]`).join(" ")}`);
    process.exit(2);
  };
  if (given.length > names.length) refuse("Too many arguments.");
  const entries = names.map((name, i) => {
    const { usual, min, max } = ranges[name];
    const value = Number(given[i] ?? usual);
    if (Number.isInteger(value) && value >= min && value <= max) return [name, value];
    return refuse(`${name.toUpperCase()} must be an integer from ${min} to ${max}, not "${given[i]}".`);
  });
  return Object.fromEntries(entries);
}
