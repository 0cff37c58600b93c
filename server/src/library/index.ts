// `importscope`: the library. What is exported here can never be taken back.
export type { EdgeJson, GraphJson, ModuleJson } from '../graph/graph-json';
export type { ProblemJson } from '../rules/problem-json';
export type { AnalysisEvent, AnalysisResult, AnalyzedFile } from './analysis';
export { analyze, analyzeStream } from './analyze';
export * from './browser';
export type { AnalyzeOptions } from './options';
export { Project } from './project';
