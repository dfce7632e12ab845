// Small tools for text in types.

/** The result of a step that cannot tell what its text means, or that would take too long. */
export type Unsure = { readonly unsure: true };

/** Any text that has one of these parts in it. */
export type Containing<Part extends string> = `${string}${Part}${string}`;

/** The text before the first `Mark`, or all of it. */
export type Before<
  Text extends string,
  Mark extends string,
> = Text extends `${infer Start}${Mark}${string}` ? Start : Text;

/** The text without a space at either end. The tokens never have two spaces in a row. */
export type Trim<Text> = WithoutEnd<Text extends ` ${infer Rest}` ? Rest : Text, ' '>;

/** The text without this ending, if it has it. */
export type WithoutEnd<Text, End extends string> = Text extends `${infer Rest}${End}` ? Rest : Text;

/** The text four times over. */
type Times4<Text extends string> = `${Text}${Text}${Text}${Text}`;

/**
 * A count of 512. Loops count their steps as a row of dots, and stop here, because the compiler
 * reports an error at 1,000.
 */
export type LoopLimit = Times4<Times4<Times4<'........'>>>;

/** A count of 8,192, which is the most steps that all the lines of a template may take. */
export type TemplateLimit = Times4<Times4<LoopLimit>>;

/** Any count from `Limit` up. */
export type AtLeast<Limit extends string> = `${Limit}${string}`;

/** Whether the text has more characters than `Limit` has. */
export type IsLonger<Text, Limit> = Text extends `${infer _}${infer Rest}`
  ? Limit extends `.${infer Left}`
    ? IsLonger<Rest, Left>
    : true
  : false;
