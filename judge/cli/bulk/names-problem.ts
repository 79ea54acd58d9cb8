import type { Catalogue } from '../../formats/catalogue';

/** The id of the problem that a path stands for, by its own name or by a folder around it. */
export function problemAt(path: string, catalogue: Catalogue): string | undefined {
  try {
    return catalogue.forFile(path).id;
  } catch {
    return undefined;
  }
}

/** The id of the problem that the name of a file or folder stands for, wherever it lies. */
export function problemNamed(name: string, catalogue: Catalogue): string | undefined {
  return problemAt(`/${name}`, catalogue);
}
