export interface Warning {
  readonly code: string;
  readonly message: string;
}
