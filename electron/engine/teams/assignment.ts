import { assignmentSchema, type Assignment } from '../../../shared/teams/assignment.ts';
import { readLocal, writeLocal } from '../project/local.ts';
import type { Project } from '../project/project.ts';

const KEY = 'assignment';

export function assignmentOf(project: Project): Assignment | null {
  return readLocal(project, KEY, assignmentSchema);
}

export function setAssignment(project: Project, assignment: Assignment | null): void {
  writeLocal(project, KEY, assignment);
}

export function isBlindToDetector(project: Project): boolean {
  return assignmentOf(project)?.isBlindToDetector ?? false;
}
