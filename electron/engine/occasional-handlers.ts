import { editorHandlers } from './editor/handlers.ts';
import { exportHandlers } from './export/handlers.ts';
import { importHandlers } from './import/handlers.ts';
import { mergeHandlers } from './merge/handlers.ts';
import { reportHandlers } from './report/handlers.ts';
import { surveyHandlers } from './survey/handlers.ts';
import { teamsHandlers } from './teams/handlers.ts';

/** The calls that opening and annotating a paper do not need. The engine starts without their code. */
export const occasionalHandlers = {
  ...editorHandlers,
  ...importHandlers,
  ...exportHandlers,
  ...mergeHandlers,
  ...teamsHandlers,
  ...surveyHandlers,
  ...reportHandlers,
};
