/** The build inlines a script as its text. */
declare module "*.lua" {
  const text: string;
  export default text;
}
