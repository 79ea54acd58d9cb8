export async function diagnose(_: unknown): Promise<object> {
  return {};
}
