/**
 * Does `work` on each item, on at most `width` at once, and gives the answers in the items' order. After a rejection
 * nothing more is started. What is under way ends first, so that the caller's clean-up cuts no judging short.
 */
export async function inTurns<Item, Answer>(
  items: readonly Item[],
  width: number,
  work: (item: Item) => Promise<Answer>,
): Promise<Answer[]> {
  const answers: Answer[] = [];
  const errors: unknown[] = [];
  let next = 0;
  const lane = async (): Promise<void> => {
    while (next < items.length && errors.length === 0) {
      const at = next++;
      try {
        answers[at] = await work(items[at]);
      } catch (error) {
        errors.push(error);
      }
    }
  };
  await Promise.all(Array.from({ length: width }, lane));
  if (errors.length > 0) throw errors[0];
  return answers;
}
