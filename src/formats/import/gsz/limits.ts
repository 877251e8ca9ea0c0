/** docs/geostudio.md lists them for users. */
export const GSZ_LIMITS = {
  fileBytes: 500 * 2 ** 20,
  /** Of the model's XML, unpacked. */
  modelBytes: 32 * 2 ** 20,
  /** Of the meshes and results that are read, unpacked. Past it the model comes without them. */
  resultBytes: 256 * 2 ** 20,
  entries: 200_000,
  nesting: 40,
  analyses: 200,
  /** More would bring the project near the most values that its file may hold. */
  answers: 5000,
} as const;
