// `importscope/scan`: the part of the library that needs no Node API.
export type { JobOptions } from '../base/job-options';
export type {
  BindingDetail,
  CallDetail,
  ExportDetail,
  FileDetails,
  FunctionDetail,
  IdentifierTree,
  ImportDetail,
  IssueDetail,
  JobDetail,
  Value,
  VariableDetail,
} from '../syntax/details/details';
export type { ImportKind } from '../syntax/facts';
export type { Language } from '../syntax/language';
export { packagesOf, type PackagesOptions } from './packages-of';
export { patchRefs, type Rewrite } from './patch-refs';
export { scan, type ScanOptions } from './scan';
