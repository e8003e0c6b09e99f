import { ChartScatter, Crosshair, Library, ListChecks, type LucideIcon } from 'lucide-react';
import { lazy, type ComponentType } from 'react';

export type Screen = { id: string; name: string; icon: LucideIcon; View: ComponentType };

/** The screens of an open project, in the order of their tabs. Each is loaded when it is first shown. */
export const SCREENS: [Screen, ...Screen[]] = [
  { id: 'annotate', name: 'Annotate', icon: Crosshair, View: lazy(() => import('../annotate/AnnotateScreen.tsx')) },
  { id: 'review', name: 'Review', icon: ListChecks, View: lazy(() => import('../review/ReviewScreen.tsx')) },
  { id: 'library', name: 'Library', icon: Library, View: lazy(() => import('../library/LibraryScreen.tsx')) },
  { id: 'survey', name: 'Survey', icon: ChartScatter, View: lazy(() => import('../survey/SurveyScreen.tsx')) },
];
