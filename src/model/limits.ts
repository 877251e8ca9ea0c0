/** Every stated limit of the program. docs/project-file.md lists them for users. */
export const LIMITS = {
  /** Bytes in a project file. */
  fileBytes: 16 * 1024 * 1024,
  /** Characters in the data URL of a background picture: about 6 MB of PNG or JPEG. */
  backgroundCharacters: 8_000_000,
  /** Characters in the data URL of a logo: about 1.5 MB of PNG or JPEG. */
  logoCharacters: 2_000_000,
  /** Pixels of a logo. */
  logoPixels: 16_000_000,
  /** Pixels of a figure as a PNG, which allows A3 at 600 dpi, and of each frame of a GIF. */
  pngPixels: 80_000_000,
  gifPixels: 5_000_000,
  /** Points in all the outlines and paths of a project. */
  vertices: 20_000,
  /** Points of a section once its outlines have been cut where they cross. */
  sectionPoints: 100_000,
  /** Nodes of a mesh, unless the analysis sets `mesh.maxNodes`. */
  defaultMeshNodes: 300_000,
  /** The same for transient seepage, which solves each mesh some hundreds of times. */
  defaultTransientNodes: 50_000,
  /** The most that `mesh.maxNodes` may be. */
  meshNodes: 2_000_000,
  /** Solver processes of a study. */
  workers: 256,
  /** Bytes in all the journals of one study. */
  journalBytes: 256 * 1024 * 1024,
  /** Size of a coordinate, head or level. */
  coordinate: 1e9,
  /** Ratio of conductivities beyond which round-off can hide the flow. */
  conductivityContrast: 1e10,
} as const;
