/** Whether the machines' names are few and short enough for a button each. Otherwise the picker is a `<select>`. */
export const hasMachineButtons = (names: readonly string[]): boolean =>
  names.length <= 4 && names.join("").length <= 14;
