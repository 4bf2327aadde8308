// Everything that needs RdLink's source, for the dialog to load in one piece.
export { applyPlan } from './apply-plan.ts';
export { findProject } from './find-project.ts';
export { packLibrary } from './library-files.ts';
export { makePlan } from './plan.ts';
