import type { Gradebook } from '../../classes/gradebook';
import type { Report } from '../../result';
import type { TextStyle } from '../text-style';

export type ReportOf = (resultId: number) => Report | undefined;
type GradebookFormat = (book: Gradebook, context: { style: TextStyle; reportOf: ReportOf }) => string;

export const GRADEBOOK_FORMATS = {
  text: async (): Promise<GradebookFormat> => (await import('./text')).gradebookText,
  json: async (): Promise<GradebookFormat> => (await import('./json')).gradebookJson,
  csv: async (): Promise<GradebookFormat> => (await import('./csv')).gradebookCsv,
  canvas: async (): Promise<GradebookFormat> => (await import('./csv')).canvasCsv,
  moodle: async (): Promise<GradebookFormat> => (await import('./csv')).moodleCsv,
  html: async (): Promise<GradebookFormat> => (await import('./overview')).overviewHtml,
};

export type GradebookFormatName = keyof typeof GRADEBOOK_FORMATS;
