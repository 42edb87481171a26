// The build cuts this file down to the fields below, and bundles the result.
declare module "@webref/css/css.json" {
  export const properties: readonly {
    readonly name: string;
    readonly legacyAliasOf?: string;
    readonly longhands?: readonly string[];
    readonly resetLonghands?: readonly string[];
    readonly logicalPropertyGroup?: string;
  }[];
}
