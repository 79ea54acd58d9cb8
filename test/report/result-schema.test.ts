import { expect, test } from 'vitest';
import { packageFile } from '../../judge/platform/package-root';
import { jsonSchemaOf, resultsSchema } from '../../judge/report/result-schema';

// After a change to the schema, `npx vitest run test/report/result-schema --update` writes the file anew.
test('the published schema is current', async () => {
  const text = `${JSON.stringify(jsonSchemaOf(resultsSchema), null, 2)}\n`;
  await expect(text).toMatchFileSnapshot(packageFile('docs', 'results.schema.json'));
});
