// scripts/vite/catalogues.ts makes these modules.
declare module '*.xlf' {
  export const templates: import('@lit/localize').TemplateMap;
}
declare module '*.xlf?pseudo' {
  export const templates: import('@lit/localize').TemplateMap;
}
