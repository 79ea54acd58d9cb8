/** A package's YAML files. */
import { join } from 'node:path';
import { JudgeError } from '../../errors';
import { YamlFile, type YamlValue } from '../../platform/yaml-file';

export function yamlAt(root: string, path: string, files: Set<string>): Partial<Record<string, YamlValue>> {
  return files.has(path) ? new YamlFile(join(root, path), JudgeError).root.fields() : {};
}

export function wordsOf(value: YamlValue | undefined): string[] {
  return (
    value
      ?.items()
      .flatMap((item) => (value.scalar === undefined ? item.text() : item.text().split(/\s+/).filter(Boolean))) ?? []
  );
}
