// A module of its own, so that the build names its file, and the offline copy can leave it out.
export { templates } from '../../../translations/de.xlf?pseudo';
